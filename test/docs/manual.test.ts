// Runs the examples of the README and the manual.
import { execFileSync } from 'node:child_process'
import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CODES, prepare, SYMBOLOGIES } from '@quietzone/core'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { ROOT, scratch, scratchProject } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { scanPage, visit } from '../support/visit.ts'

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
/** test/catalog/shops.test.ts runs this page's samples, on shops' exports. */
const WITH_SAMPLES = PAGES.filter((page) => page !== 'docs/shops.md')
const read = (page) => readFileSync(join(ROOT, page), 'utf8')

function samples(page, language) {
  const { children } = unified().use(remarkParse).parse(read(page))
  return children.filter(({ lang }) => lang === language).map(({ value }) => value)
}

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>'

/** The files that the examples speak of. */
const FILES = {
  'items.csv': 'sku,name\nA-1,Tea\n',
  'products.csv': 'name,price,gtin,category,size,qty\nTea,4.50,4006381333931,Drinks,100 g,2\n',
  'catalog.md': '```barcode-catalog src=products.csv value=gtin type=gtin\n```\n',
  'docs/a.md': '<Barcode value="A" />\n',
  'export.csv':
    'ID,Type,SKU,Name,Published,Regular price,Categories\n1,simple,T-1,Tea,1,4.50,Drinks\n',
  'README.src.md': '<Barcode value="A" />\n',
  'mark.svg': SVG,
  'logo.svg': SVG,
  'front.jpg': readFileSync(join(ROOT, 'packages/project/src/pictures/fixtures/whole.jpg')),
}

test('the manual builds without a warning or a dead link, and its first page scans', async () => {
  const out = scratch()
  expect(await cli(ROOT, 'check docs --strict')).toMatchObject({ status: 0 })
  expect(await cli(ROOT, ['build', 'docs', '--out', out])).toMatchObject({ status: 0 })
  const server = await serve(out)
  await using browser = await launch()
  const { page, problems } = await visit(browser, server.url, { script: false })
  expect([await scanPage(page), problems]).toEqual([['4006381333931'], []])
  server.close()
})

test('the first page of the manual links to every page', () => {
  for (const page of PAGES.filter((name) => !/README|index/.test(name))) {
    expect(read('docs/index.md')).toContain(`(${page.replace('docs/', '')})`)
  }
})

test('every Markdown sample is valid', async () => {
  const found = WITH_SAMPLES.flatMap((page) => samples(page, 'md'))
  expect(found.length).toBeGreaterThan(10)
  const folder = scratch({
    ...FILES,
    ...Object.fromEntries(found.map((text, index) => [`${index}.md`, text])),
  })
  const { status, stderr } = await cli(folder, 'check . --site https://example.com')
  expect(status, stderr).toBe(0)
})

test('every command runs', () => {
  const lines = WITH_SAMPLES.flatMap((page) => samples(page, 'sh')).flatMap((block) =>
    block.split('\n'),
  )
  const commands = lines.filter((line) => /^(npx )?quietzone /.test(line))
  expect(commands.length).toBeGreaterThan(10)
  const cwd = scratch(FILES)
  const define = `quietzone() { "${process.execPath}" "${join(ROOT, 'dist/cli.js')}" "$@"; }`
  for (const command of commands) {
    execFileSync('sh', ['-c', `${define}; ${command.replace(/^npx /, '')}`], { cwd, stdio: 'pipe' })
    const [, out] = /--out (\S+)/.exec(command) ?? []
    if (out) expect(existsSync(join(cwd, out)), command).toBe(true)
  }
})

test('every script of the README and the API page runs', () => {
  const scripts = ['README.md', 'docs/api.md'].flatMap((page) => samples(page, 'js'))
  const printed = scripts.map((script) =>
    execFileSync(process.execPath, ['script.mjs'], {
      cwd: scratchProject({ 'script.mjs': script }),
      encoding: 'utf8',
    }),
  )
  expect(printed.filter(Boolean)).toEqual([
    expect.stringMatching(/>BIN-042<\/span> at the shelf[^]*@font-face/),
    expect.stringMatching(/^invalid-check-digit .*should be 1/),
  ])
})

const rows = (page) =>
  read(page)
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )

test('the page of codes has each code of the source under its outcome, and no other', () => {
  const [, ...sections] = read('docs/codes.md').split('\n## ')
  const outcomes = sections.flatMap((section) => {
    const outcome = /^(\w+)s\n/.exec(section)[1].toLowerCase()
    // Errors are listed by name alone, and the others each begin a line.
    const names = section.matchAll(outcome === 'error' ? /`(.+?)`/g : /^- `(.+?)`/gm)
    return Array.from(names, ([, code]) => [code, outcome])
  })
  expect(outcomes.sort()).toEqual(Object.entries(CODES).sort())
})

test('the source gives each code somewhere', () => {
  const files = globSync('packages/**/src/**/*.ts', { cwd: ROOT })
  const source = files
    .filter((file) => !/\.test\.ts$|core.src.codes\.ts$/.test(file))
    .map(read)
    .join()
  expect(Object.keys(CODES).filter((code) => !source.includes(`'${code}'`))).toEqual([])
})

test('the README counts the types', () => {
  expect(read('README.md')).toContain(`${SYMBOLOGIES.length} of its own`)
})

test.each([
  ['Code 128', 'code128', 'A'],
  ['EAN-13', 'ean13', '4006381333931'],
  ['EAN-8', 'ean8', '96385074'],
  ['GS1 DataBar', 'databar', '09506000134352'],
  ['ITF-14', 'itf14', '15400141288763'],
  ['Pharmacode', 'pharmacode', '1234'],
  ['POSTNET', 'postnet', '12345'],
  ['QR Code', 'qr', 'A'],
  ['PDF417', 'pdf417', 'A'],
])('the printing page has the sizes of %s', (title, type, value) => {
  const { module, height } = prepare(value, { type }).encoded.look
  const [, target, least, bars] = rows('docs/printing.md')
    .find(([name]) => name?.startsWith(title))
    .map((cell) => parseFloat(cell) || 0)
  expect([target, least]).toEqual([module.target, module.least])
  expect(bars).toBeCloseTo(height * module.target, 1)
})
