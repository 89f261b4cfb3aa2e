// What only Chrome can tell: whether text, a table or a label with its own CSS has room.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../support/scratch.ts'

function run(files, ...words) {
  const [cwd, temporary] = [scratch(files), scratch()]
  const command = [resolve('dist/cli.js'), words[0], '-o', 'a.pdf', ...words.slice(1)]
  const env = { ...process.env, TMPDIR: temporary }
  const { stderr } = spawnSync(process.execPath, command, { cwd, env, encoding: 'utf8' })
  expect(readdirSync(temporary)).toEqual([])
  return { cwd, stderr, isWritten: existsSync(join(cwd, 'a.pdf')) }
}

const textOf = (cwd, ...flags) =>
  String(execFileSync('pdftotext', [...flags, join(cwd, 'a.pdf'), '-']))

function table(columns) {
  const row = (cell) => `|${` ${cell} |`.repeat(columns)}\n`
  const rows = ['a', '-', '<Barcode value="DOCK-A-0001" />'].map(row).join('')
  return `${rows}\n<p style="color:#333">End</p>\n`
}

test.each([
  [2, undefined],
  [5, 'small-module'],
  [8, 'does-not-fit'],
])('a table of %i barcodes across gives %s', { timeout: 60_000 }, (columns, code) => {
  const { stderr, isWritten } = run({ 'a.md': table(columns) }, 'build', 'a.md')
  expect(/error: .*\[(.+)\]/.exec(stderr)?.[1]).toBe(code)
  expect(isWritten).toBe(!code)
})

test.each([
  ['color:#333', true],
  ['letter-spacing:4mm', false],
])('a label with %s is whole: %s', { timeout: 60_000 }, (style, isWhole) => {
  const files = {
    'a.csv': `sku,text\nA1,${'oats '.repeat(40)}PEANUTS\n`,
    'a.md': `<p style="${style}">{text}</p>\n<Barcode value="{sku}" />`,
  }
  const { stderr, isWritten } = run(files, 'labels', 'a.csv', '--template=a.md', '--stock=62x40mm')
  expect(/row 2\b.*\[text-cut\]/.test(stderr)).toBe(!isWhole)
  expect(isWritten).toBe(isWhole)
})

test.each([
  [3, undefined],
  [6, 'does-not-fit'],
])('a line of %i barcodes that cannot wrap gives %s', { timeout: 60_000 }, (count, code) => {
  const line = `<div style="display:flex">${'<Barcode value="DOCK-A-0001" />'.repeat(count)}</div>`
  const { stderr, isWritten } = run({ 'a.md': line }, 'build', 'a.md')
  expect(/\[(does-not-fit)\]/.exec(stderr)?.[1]).toBe(code)
  expect(isWritten).toBe(!code)
})

test('the prices of a wide table stay whole', { timeout: 60_000 }, () => {
  const rows = ['a', '-', '1,055.52'].map((cell) => `|${` ${cell} |`.repeat(14)}\n`).join('')
  const { cwd } = run({ 'a.md': `${rows}\n<p style="color:#333">End</p>` }, 'build', 'a.md')
  expect(textOf(cwd).match(/1,055\.52/g)).toHaveLength(14)
})

const words = (count) => `${'word '.repeat(count)}END`
const line = (count) => `<p style="white-space:nowrap;color:#333">${words(count)}</p>`

test.each([
  ['a line that Chrome scales to fit', line(26), undefined],
  ['a line past that', line(60), 'text-cut'],
  ['a line between wide margins', `<style>@page{margin:50mm}</style>${line(26)}`, 'text-cut'],
  ['a line that would shrink a barcode', `${line(30)}\n\n<Barcode value="A1" />`, 'small-module'],
  ['a box that scrolls', `<div style="height:9mm;overflow:auto">${words(200)}</div>`, 'text-cut'],
  [
    'a table that scrolls',
    `<style>table{display:block;overflow:auto;white-space:nowrap}</style>\n\n|a|\n|-|\n|${words(60)}|`,
    'does-not-fit',
  ],
  [
    'code that scrolls',
    `<style>pre{overflow:auto}code{white-space:pre}</style>\n\n\`\`\`\n${words(60)}\n\`\`\``,
    undefined,
  ],
  ['a tight heading', '<h1 style="line-height:.8;overflow:hidden">gjy END</h1>', undefined],
])('%s is whole, or an error', { timeout: 60_000 }, (_, markdown, code) => {
  const { cwd, stderr, isWritten } = run({ 'a.md': markdown }, 'build', 'a.md')
  expect(/error: .*\[(.+)\]/.exec(stderr)?.[1]).toBe(code)
  expect(isWritten && textOf(cwd).includes('END')).toBe(!code)
})

const TEMPLATE = '<p style="letter-spacing:4mm">{text}</p>\n<Barcode value="{sku}" />\n'
const LONG = 'oats '.repeat(40)
const ROWS = { 'a.csv': `sku,text\nA1,a\nA2,${LONG}\nA3,a\nA4,${LONG}\nA5,a\n`, 't.md': TEMPLATE }
const LABELS = ['labels', 'a.csv', '--template=t.md', '--stock=avery-l7160', '--on-error=skip']
const fence = (options) => ({
  ...ROWS,
  'a.md': `\`\`\`barcode-catalog src=a.csv stock=avery-l7160 ${options}\n${TEMPLATE}\`\`\``,
})

test.each([
  ['labels', ROWS, LABELS],
  ['build', fence('on-error=skip'), ['build', 'a.md']],
])('%s skips the rows that only Chrome finds to be cut', (_, files, call) => {
  const { cwd, stderr } = run(files, ...call)
  expect(stderr).toMatch(/note: a\.csv, row 3: .* It is row 5\. .*\[skipped-row\]/)
  // They fill the first line of the sheet.
  expect(textOf(cwd, '-layout').match(/A\d.*/g)).toEqual([expect.stringMatching(/^A1 +A3 +A5$/)])
})

test('build names the rows that only Chrome finds to be cut', () => {
  const { stderr, isWritten } = run(fence(''), 'build', 'a.md')
  expect(stderr).toMatch(/error: a\.csv, row 3: .* It is row 5\. .*on-error=skip.*\[text-cut\]/)
  expect(isWritten).toBe(false)
})

test('a skipped row has no file of its own', () => {
  const { cwd } = run(ROWS, ...LABELS, '--where=sku<A3', '-o', 'out/{sku}.pdf')
  expect(readdirSync(join(cwd, 'out'))).toEqual(['A1.pdf'])
})
