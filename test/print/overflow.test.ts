// What only Chrome can tell: whether a table or a label with its own CSS has room.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../support/scratch.ts'

function run(files, ...words) {
  const cwd = scratch(files)
  const command = [resolve('dist/cli.js'), ...words, '-o', 'a.pdf']
  const { stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' })
  return { cwd, stderr, isWritten: existsSync(join(cwd, 'a.pdf')) }
}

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
  const text = String(execFileSync('pdftotext', [join(cwd, 'a.pdf'), '-']))
  expect(text.match(/1,055\.52/g)).toHaveLength(14)
})
