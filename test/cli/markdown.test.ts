// `quietzone build` with Markdown as its output.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { onPage } from '../hosts/checks.ts'
import { cli } from '../support/cli.ts'
import { fence } from '../support/markdown.ts'
import { ROOT, scratch, snapshot, writeFiles } from '../support/scratch.ts'
import { read } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'

const BUILD = 'build README.src.md --out README.md'
const render = (markdown: string) => new MarkdownIt({ html: true }).render(markdown)
const withoutImages = (markdown: string) => markdown.replace(/<img [^>]*>/g, '@')

/** Each source, and what it becomes, with @ for a picture. */
const CASES = [
  ['---\ntitle:   A  # kept\nsku: 007\n---'],
  ['Text  \n```barcode\nA\nB\n```\n*after*', 'Text  \n<p class="qz-list">@ @</p>\n\n*after*'],
  ['- a\n  ~~~barcode\n  C\n  ~~~\n- ```barcode\n  D\n  ```', '- a\n  <p>@</p>\n- <p>@</p>'],
  ['> 1. ```barcode\n>    E\n>    ```\n>    *b*', '> 1. <p>@</p>\n>\n>    *b*'],
  ['> x <Barcode\n>   value="F" /> y', '> x @ y'],
  [
    '| a | b |\n|--|--|\n| <Barcode value="G\\|H" /> | <Barcode>I</Barcode> |',
    '| a | b |\n|--|--|\n| @ | @ |',
  ],
  [
    '[<Barcode value="{page.sku}" />](a_b) `<Barcode value="no" />`',
    '[@](a_b) `<Barcode value="no" />`',
  ],
  ['* <div>\n\t<Barcode value="J" /><Barcode value="K" />\n  </div>', '* <div>\n\t@@\n  </div>'],
  [
    '<Barcode value="L" />\n# Head\n```barcode\nM\n```\nend',
    '<span>@</span>\n\n# Head\n<p>@</p>\n\nend',
  ],
  ['<Barcode>N</Barcode>\n*c*', '<span>@</span>\n*c*'],
  ['````md\n```barcode\nno\n```\n````\n\n<!-- <Barcode value="no" /> -->\n<!-- pagebreak -->'],
]

test.each([
  ['LF', (text) => Buffer.from(text), 'utf8'],
  ['a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`), 'utf8'],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'utf16le'],
])('only the barcodes change, in a file with %s', async (_, save, encoding) => {
  const [source, expected] = [0, -1].map((side) => CASES.map((one) => one.at(side)).join('\n\n'))
  const folder = scratch({ 'README.src.md': save(source) })
  expect(await cli(folder, BUILD)).toMatchObject({ status: 0 })
  const made = readFileSync(join(folder, 'README.md'), encoding)
  expect(withoutImages(made)).toBe(save(expected).toString(encoding))
  expect(made).toContain('alt="Code 128: G&#124;H"')
})

test("the manual's check keeps a README in step, and its pictures scan on a dark page", async () => {
  const source = (password: string) =>
    fence('barcode wifi', `ssid: Shop\npassword: ${password}`) +
    fence('barcode ean13 module=0.33mm', '4006381333931') +
    fence('barcode datamatrix height=9mm output=svg', 'DM') +
    fence('barcode pdf417 rotate=90', 'STACK') +
    '<Barcode value="BIN-1" quiet="12" />\n'
  const folder = scratch({ 'README.src.md': source('old-secret') })
  const [, check] = /```shell\n(npx quietzone build README[^]*?)```/.exec(read(ROOT, 'docs/cli.md'))
  const script = check.replace('npx quietzone', `"${process.execPath}" "${ROOT}/dist/cli.js"`)
  const isInStep = () => spawnSync('sh', ['-ec', script], { cwd: folder }).status === 0
  const git = (...words) => execFileSync('git', words, { cwd: folder, stdio: 'pipe' })
  git('init')
  await cli(folder, BUILD)
  git('add', '.')
  expect(isInStep()).toBe(true)
  writeFiles(folder, { 'README.src.md': source('new-secret') })
  git('add', '.')
  expect(isInStep()).toBe(false)

  const made = read(folder, 'README.md')
  expect(made).not.toContain('secret')
  expect(readdirSync(join(folder, 'README-barcodes'))).toHaveLength(5)
  writeFiles(folder, { 'index.html': `<body style="background:#0d1117">${render(made)}` })
  await onPage(folder, 'index.html', async (page) => {
    const values = [
      expect.stringContaining('P:new-secret;'),
      '4006381333931',
      'DM',
      'STACK',
      'BIN-1',
    ]
    expect(await scanPage(page)).toEqual(values)
    await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 2 })
    const found = await scan(await page.screenshot({ fullPage: true }))
    expect(found.map(({ text }) => text)).toEqual(expect.arrayContaining(values))
  })
})

test.each([
  ['build a.md --out ./a.md', /is the input/],
  ['build a.md --out link.md', /is the input/],
  ['build . --out all.md', /one document/],
  ['build catalog.md --out out.md', /catalog.md:1:1: error: Markdown cannot hold a catalog/],
  ['build bad.md --out out.md', /bad.md:2:1: .*invalid-check-digit/],
])('%s is refused, and writes nothing', async (call, message) => {
  const folder = scratch({
    'a.md': fence('barcode', 'A'),
    'catalog.md': fence('barcode-catalog range=A1..A3'),
    'bad.md': fence('barcode ean13', '4006381333932'),
  })
  symlinkSync('a.md', join(folder, 'link.md'))
  const before = snapshot(folder)
  const { status, stderr } = await cli(folder, call)
  expect(status).not.toBe(0)
  expect(stderr).toMatch(message)
  expect(snapshot(folder)).toEqual(before)
})
