// `quietzone dev` and `labels --watch`, followed in a browser.
import { once } from 'node:events'
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli, startCli } from '../support/cli.ts'
import { rasterise } from '../support/pdf.ts'
import { scratch } from '../support/scratch.ts'
import { scanPage, visit } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'

const PATIENCE = { timeout: 30_000, interval: 100 }

let browser
const running = []
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser.close())
afterEach(() => running.splice(0).forEach((child) => child.kill()))

async function preview(cwd, call, env = {}) {
  const { child } = startCli(cwd, `${call} --port 0`.split(' '), { env })
  running.push(child)
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  await expect.poll(() => said, PATIENCE).toMatch(/http:\/\/localhost:\d+\//)
  const url = /http:\S+/.exec(said)[0]
  return { url, write: (name, text) => writeFileSync(join(cwd, name), text) }
}

async function watching(url) {
  const { page } = await visit(browser, url)
  const problems = () =>
    page.$$eval('#quietzone-dev li', (items) => items.map((item) => item.textContent))
  return {
    page,
    async shows(values) {
      // A screenshot that is asked for during a reload never comes.
      const state = () =>
        page.evaluate(() => [
          document.readyState,
          document.querySelectorAll('#quietzone-dev li').length,
          ...[...document.querySelectorAll('[role=img]')].map(
            ({ ariaLabel }) => ariaLabel.split(': ')[1],
          ),
        ])
      await expect.poll(state, PATIENCE).toEqual(['complete', 0, ...values])
      expect(await scanPage(page)).toEqual(values)
    },
    reports: (message) =>
      expect.poll(problems, PATIENCE).toContainEqual(expect.stringMatching(message)),
  }
}

async function scanLinkedPdf(page) {
  const response = await fetch(await page.$eval('#quietzone-dev a', (link) => link.href))
  expect(response.headers.get('content-type')).toBe('application/pdf')
  const [first] = rasterise(new Uint8Array(await response.arrayBuffer()), 200)
  return (await scan(first)).map(({ text }) => text).sort()
}

const TEMPLATE = '{name}\n\n<Barcode type="ean13" value="{gtin}" />\n'
const fence = (template) => `\`\`\`barcode-catalog src=items.csv stock=60x40mm\n${template}\`\`\`\n`

test.each([
  ['dev labels.md', 'labels.md', fence, 4],
  [
    'labels items.csv --template label.md --stock 60x40mm --watch',
    'label.md',
    (template) => template,
    3,
  ],
])('%s follows a template and its data, broken and mended', async (call, name, wrap, line) => {
  const cwd = scratch({ [name]: wrap(TEMPLATE), 'items.csv': 'name,gtin\nTea,4006381333931\n' })
  const { url, write } = await preview(cwd, call)
  const { page, shows, reports } = await watching(url)
  await shows(['4006381333931'])
  expect(await page.$eval('.qz-label', (label) => getComputedStyle(label).outlineStyle)).toBe(
    'solid',
  )

  write('items.csv', 'name,gtin\nTea,5901234123457\n')
  await shows(['5901234123457'])
  write('items.csv', 'name,gtin\nTea,5901234123458\n')
  await reports(/items\.csv.*row 2.*should be 7/)
  rmSync(join(cwd, 'items.csv'))
  await reports(/items\.csv: (?!.*row 2)/)
  write('draft', 'name,gtin\nTea,9780306406157\n')
  renameSync(join(cwd, 'draft'), join(cwd, 'items.csv'))
  await shows(['9780306406157'])

  write(name, wrap(TEMPLATE.replace('ean13', 'ean31')))
  await reports(new RegExp(`${name}:${line}:1: error: .*ean31`))
  write(name, wrap('<Barcode type="qr" value="{name}" />\n'))
  await shows(['Tea'])
  expect(await scanLinkedPdf(page)).toEqual(['Tea'])
})

test('a folder follows new documents, stylesheets and pictures', async () => {
  const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`
  const cwd = scratch({
    'docs/a.md':
      '<link rel="stylesheet" href="../look/brand.css">\n\n# A\n\n![](art/p.svg) <Barcode value="A1" />\n',
    'look/brand.css': 'h1 { color: rgb(1, 2, 3) }',
  })
  const { url, write } = await preview(cwd, 'dev docs')
  const { page, shows, reports } = await watching(url)
  await reports(/a\.md.*p\.svg/)
  mkdirSync(join(cwd, 'docs/art'))
  write('docs/art/p.svg', svg(10))
  await shows(['A1'])
  write('docs/art/p.svg', svg(20))
  await expect.poll(() => page.$eval('img', (image) => image.naturalWidth), PATIENCE).toBe(20)
  write('look/brand.css', 'h1 { color: rgb(4, 5, 6) }')
  await expect
    .poll(() => page.$eval('h1', (h1) => getComputedStyle(h1).color), PATIENCE)
    .toBe('rgb(4, 5, 6)')
  expect(await scanLinkedPdf(page)).toEqual(['A1'])

  await page.goto(`${url}more/b.html`)
  await reports(/no page/)
  mkdirSync(join(cwd, 'docs/more'))
  write('docs/more/b.md', '<Barcode value="B2" />\n')
  await shows(['B2'])
})

test('it answers with only what the pages use', async () => {
  const outside = scratch({ 'secret.txt': 'SECRET' })
  const cwd = scratch({
    'a.md': '[a](.env) [b](link.txt) [c](shown.txt)\n',
    '.env': 'SECRET',
    'unused.txt': 'SECRET',
    'shown.txt': 'shown',
  })
  symlinkSync(join(outside, 'secret.txt'), join(cwd, 'link.txt'))
  const { port } = new URL((await preview(cwd, 'dev .')).url)
  const ask = async (path) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response')
    return [response.statusCode, String(Buffer.concat(await response.toArray()))]
  }
  expect(await ask('/shown.txt')).toEqual([200, 'shown'])
  for (const path of [
    '/.env',
    '/unused.txt',
    '/link.txt',
    `/../..${outside}/secret.txt`,
    '/%2e%2e/x',
    '/%',
  ]) {
    const [status, body] = await ask(path)
    expect([status >= 400, body.includes('SECRET')], path).toEqual([true, false])
  }
  expect(await cli(cwd, `dev . --port ${port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--port'),
  })
})

test('labels for a thermal printer are shown in its dots, and written', async () => {
  const cwd = scratch({ 'items.csv': 'sku\nA-1\n' })
  const { url } = await preview(
    cwd,
    'labels items.csv --value sku --stock 2x1in --out a.zpl --watch',
  )
  const [, base64] = /data:image\/png;base64,([^"]+)/.exec(await (await fetch(url)).text())
  const png = Buffer.from(base64, 'base64')
  expect(PNG.sync.read(png)).toMatchObject({ width: 406, height: 203, depth: 1 })
  expect((await scan(png))[0].text).toBe('A-1')
  expect(readFileSync(join(cwd, 'a.zpl'), 'utf8')).toContain('^PW406')
})

test.each([
  ['labels', 'stock=2x1in'],
  ['cards', ''],
])('a document of %s has both its PDFs without a browser', async (_, stock) => {
  const cwd = scratch({
    'a.md': `\`\`\`barcode-catalog range=A1..A1 ${stock} pdf=tags.pdf\n\`\`\`\n`,
  })
  const { url } = await preview(cwd, 'dev a.md', { CHROME_PATH: join(cwd, 'none') })
  const html = await (await fetch(url)).text()
  const links = Array.from(html.matchAll(/href="([^"]+\.pdf)"/g), ([, href]) => new URL(href, url))
  expect(links).toHaveLength(2)
  for (const link of links) {
    const [page] = rasterise(new Uint8Array(await (await fetch(link)).arrayBuffer()))
    expect((await scan(page))[0].text).toBe('A1')
  }
})
