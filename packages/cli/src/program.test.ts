import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CATALOG_OPTIONS, OPTIONS_OF } from '@quietzone/catalog'
import { kebabCase, OPTIONS, toHtml, toSvg } from '@quietzone/core'
import { createProgram } from './program.ts'
import { describe, expect, test } from 'vitest'
import { runCli } from '../../../test/support/run-cli.ts'
import { ROOT, scratch, snapshot } from '../../../test/support/scratch.ts'
import { scanModules } from '../../../test/support/zxing.ts'

const folder = scratch({ 'a.csv': 'sku\nA', 'a.md': '# A' })

describe('encode', () => {
  test('writes SVG or HTML, and takes barcode options as flags', async () => {
    const svg = await runCli(folder, 'encode ean13 400638133393 --format svg --height 12mm')
    const expected = toSvg('4006381333931', { type: 'ean13', height: '12mm' })
    expect(svg).toEqual({ status: 0, stdout: `${expected}\n`, stderr: '' })
    const out = scratch()
    await runCli(out, 'encode code39 AB --out new/a.html')
    expect(snapshot(out)).toEqual({ 'new/a.html': `${toHtml('AB', { type: 'code39' })}\n` })
  })

  test('takes the fields of a payload as arguments', async () => {
    const { stdout } = await runCli(folder, [
      'encode',
      'wifi',
      'ssid: Shop',
      'password: 00 12 34',
      '-f',
      'json',
    ])
    expect((await scanModules(JSON.parse(stdout))).text).toMatch(/S:Shop;.*P:00 12 34;/)
  })
})

test.each([
  ['encode ean13 4006381333932', 1, /should be 1/],
  ['encode qr {sku}', 1, /add --accept placeholder\./],
  ['build missing', 1, /no file or folder missing/],
  ['build a.csv', 1, /quietzone labels a.csv/],
  ['labels missing.csv --value sku --stock 62x29mm', 1, /missing.csv: There is no such file/],
  ['labels a.csv --value ean --stock 62x29mm', 1, /^error: a.csv: There is no column "ean"/],
  ['labels a.csv --value sku --type ean13 --stock 62x29mm', 1, /^error: a.csv, row 2, column sku/],
  ['verify .', 1, /no HTML files/],
  ['verify . --format xml', 2, /Allowed choices/],
  ['html .', 1, /no HTML files/],
  ['biuld', 2, /Did you mean build/],
  ['build', 2, /missing required argument/],
  ['build a.md --hieght 2mm', 2, /Did you mean --height/],
  ['encode ean31 1', 2, /Did you mean ean13/],
  ['encode code128 two words', 2, /put quotes/],
  ['encode code128 A --height 5', 2, /length with its unit/],
  ['encode code128 A --out a.gif', 2, /gif/],
  ['labels a.csv --value sku --stock 62x29mm --out a.docx', 2, /ends in .pdf, .png, .zpl or .html/],
  ['labels a.csv --value Item code', 2, /put quotes around a name/],
  ['labels a.csv --value sku', 2, /--stock/],
  ['labels a.csv --stock 62x29mm', 2, /one of "sku"/],
  ['labels a.csv --value sku --stock 5160', 2, /Did you mean avery-5160/],
])('%s ends with %i', async (call, status, message) => {
  const result = await runCli(folder, call)
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) })
  expect(result.stderr).toMatch(/^error: .* \[[a-z-]+\]$/m)
  expect(Object.keys(snapshot(folder))).toEqual(['a.csv', 'a.md'])
})

test('labels reads a file that is named from anywhere, into a template', async () => {
  const out = scratch({ 't.md': '# Bin {sku}\n<Barcode value="B-{sku}" />' })
  await runCli(out, [
    'labels',
    join(folder, 'a.csv'),
    ...'--template t.md --stock 62x29mm -o l.html'.split(' '),
  ])
  expect(snapshot(out)['l.html']).toMatch(/Bin A<.*Code 128: B-A/)
})

const manual = (...pages: string[]) =>
  pages.map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8')).join('')

test('the whole help and the manual name every option', async () => {
  const { stdout, status } = await runCli(folder, 'help labels')
  expect(status).toBe(0)
  for (const name of Object.keys(OPTIONS)) expect(stdout).toContain(`--${kebabCase(name)} `)
  for (const name of Object.keys(CATALOG_OPTIONS)) {
    const typed = name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)
    if (name in OPTIONS_OF.labels && !['src', 'pdf', 'pdfText'].includes(name))
      expect(stdout).toContain(`--${typed} `)
    expect(manual('catalogs.md', 'documents.md', 'labels.md', 'printing.md', 'data.md')).toMatch(
      RegExp(`\`${typed}[\`=]`),
    )
  }
})

test.each(createProgram().commands.map((command) => [command.name(), command]))(
  '%s --help fits a screen, and help has every flag',
  async (name, { options }) => {
    const lines = (await runCli(folder, `${name} --help`)).stdout.trimEnd().split('\n')
    expect(lines.length, lines.join('\n')).toBeLessThanOrEqual(24)
    expect(lines.filter((line) => line.length > 80)).toEqual([])
    expect(lines).toContain('Examples:')
    const whole = await runCli(folder, `help ${name}`)
    expect(whole.status).toBe(0)
    for (const { flags } of options) expect(whole.stdout).toContain(flags)
  },
)

test('verify says that a site has no barcode, and fails on that with --strict', async () => {
  const site = scratch({ 'index.html': '<p>Nothing' })
  const stderr = expect.stringContaining('Found no barcodes')
  expect(await runCli(site, 'verify .')).toMatchObject({ status: 0, stderr })
  expect(await runCli(site, 'verify . --strict')).toMatchObject({ status: 1, stderr })
})
