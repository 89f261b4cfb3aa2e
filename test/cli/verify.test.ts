import { once } from 'node:events'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { toHtml } from 'quietzone'
import { writeAssets } from 'quietzone/assets'
import { describe, expect, onTestFinished, test } from 'vitest'
import { cli } from '../support/cli.ts'
import { ROOT, scratch, writeFiles } from '../support/scratch.ts'
import { fence } from './files.ts'

const LINK = '<link rel="stylesheet" href="/quietzone.css">'
const BARS = toHtml('ABC-123')
const QR = toHtml('https://example.com/a', { type: 'qr' })
const MSI = toHtml('1234567', { type: 'msi' })
const glyphsOf = (html: string) => /data-bars="[^"]+"/.exec(html)[0]
const page = (body: string, css = '', head = LINK) =>
  `<!doctype html><meta charset="utf-8">${head}<style>${css}</style><body>${body}`

function site(pages: Record<string, string>) {
  const folder = scratch(
    Object.fromEntries(Object.entries(pages).map(([name, html]) => [`site/${name}`, html])),
  )
  writeAssets(join(folder, 'site'))
  return folder
}

async function verify(folder: string, flags = '') {
  const { status, stdout, stderr } = await cli(folder, `verify site --format json ${flags}`.trim())
  expect(stdout, stderr).not.toBe('')
  return { status, ...JSON.parse(stdout) }
}

test('each way of breaking a page is caught, with its cause', { timeout: 300_000 }, async () => {
  const linkTo = (path: string) => `<link rel="stylesheet" href="${path}/quietzone.css">`
  const cases = {
    unlinked: ['no-stylesheet', page(BARS, '', '')],
    fontless: ['no-font', page(QR, '', linkTo('/fontless'))],
    forbidden: [
      'no-font',
      page(
        BARS,
        '',
        `<meta http-equiv="content-security-policy" content="font-src 'none'">${LINK}`,
      ),
    ],
    base: ['wrong-base', page(BARS, '', linkTo('/docs'))],
    purged: ['stale', page(BARS, '', linkTo('/purged'))],
    swapped: ['stale', page(BARS, '', linkTo('/swapped'))],
    restyled: ['restyled', page(BARS, 'body .qz::before{font-family:serif!important}')],
    clipped: [
      'clipped',
      page(`<div>${QR}</div>`, '@media(max-width:400px){div{height:70px;overflow:hidden}}'),
    ],
    'clipped-msi': [
      'clipped',
      page(`<div>${MSI}</div>`, 'div{width:150px;overflow:hidden}.qz{max-width:none!important}'),
    ],
    covered: [
      'covered',
      page(
        `${BARS}<aside></aside>`,
        'aside{position:absolute;inset:0;width:120px;height:150px;background:teal;pointer-events:none}',
      ),
    ],
    inverted: ['filter', page(BARS, '@media(prefers-color-scheme:dark){html{filter:invert(1)}}')],
    pale: ['contrast', page(QR, 'body{--qz-color:#eee}')],
    tiny: ['too-small', page(toHtml('A'.repeat(60), { output: 'svg' }), 'svg{width:200px}')],
    hidden: ['hidden', page(BARS, 'body .qz{display:none}')],
    edited: ['mismatch', page(BARS.replaceAll('ABC-123', 'ABC-124'))],
    redrawn: [
      'mismatch',
      page(QR.replace(glyphsOf(QR), glyphsOf(toHtml('https://example.com/b', { type: 'qr' })))),
    ],
    minified: ['damaged', page(QR.replace(glyphsOf(QR), glyphsOf(QR).toLowerCase()))],
    tag: ['not-drawn', page('<a href="#a" id="a"><barcode>A</barcode></a>')],
  }
  const folder = site(
    Object.fromEntries(Object.entries(cases).map(([name, [, html]]) => [`${name}.html`, html])),
  )
  const at = (name: string) => join(folder, 'site', name)
  const css = readFileSync(at('quietzone.css'), 'utf8')
  for (const name of ['purged', 'swapped']) writeAssets(at(name))
  writeFiles(at(''), {
    'fontless/quietzone.css': css,
    'purged/quietzone.css': css.replaceAll('.qz-w', '.gone'),
  })
  cpSync(at('quietzone-grid.woff2'), at('swapped/quietzone-bars.woff2'))

  const { status, failures } = await verify(folder, '--pictures failed')
  const byPage = Object.fromEntries(failures.map((failure) => [failure.page.slice(0, -5), failure]))
  expect(status).toBe(1)
  expect(Object.keys(cases).map((name) => [name, byPage[name]?.cause])).toEqual(
    Object.entries(cases).map(([name, [cause]]) => [name, cause]),
  )
  expect(byPage.clipped.views).toEqual(['phone light', 'phone dark'])
  expect(byPage.inverted.views).toEqual(['phone dark', 'desktop dark'])
  expect(byPage.base.message).toContain('--base /docs/')
  expect(byPage.edited).toMatchObject({
    symbol: 'Code 128: ABC-124',
    message: expect.stringContaining('scans as "ABC-123"'),
  })
  const { data } = PNG.sync.read(readFileSync(join(folder, byPage.covered.picture)))
  expect(data.includes(Buffer.from([0, 128, 128, 255]))).toBe(true)
})

describe('it does not cry wolf', () => {
  test('at a page that is only unusual', async () => {
    const secret = 'WIFI:T:WPA;S:Guest;P:hunter2hunter2;;'
    const body = [
      '<header>Sticky</header>',
      `<a href="#größe">Bin <Barcode></Barcode></a><h2 id="größe">Bin ${toHtml('HEADING')}</h2>`,
      `<div hidden>${toHtml('TAB')}</div><div style="display:none">${toHtml('SVG', { output: 'svg' })}</div>`,
      `<details><summary>More</summary>${toHtml('FOLDED')}</details>`,
      `<div style="height:0;overflow:hidden">${toHtml('SHUT')}</div>`,
      `<div style="width:150px;overflow:auto">${toHtml('IN-A-SCROLLER')}</div>`,
      toHtml('A-LONG-VALUE-THAT-SCROLLS-ON-A-PHONE-0123456789'),
      toHtml('ON-PAPER', { class: 'paper' }),
      toHtml('SET042', { readerInit: true }),
      toHtml('A\\F3B', { escapes: true }),
      toHtml('7654321', { type: 'msi', output: 'svg', rotate: 90, color: 'navy' }),
      toHtml('CAPTION', { text: 'Shelf 4' }),
      toHtml('https://example.com/menu', { type: 'qr', alt: 'QR Code: our menu' }),
      toHtml('ALT', { alt: 'Scan me', text: false, rotate: 90 }),
      toHtml(secret, { type: 'qr' }),
      toHtml('Größe', { type: 'datamatrix', charset: 'latin-1', eci: false }),
      toHtml('a\\tb', { escapes: true }),
      toHtml('1234567', { type: 'msi', rotate: 270 }),
      `<div style="height:3000px"></div>${toHtml('FAR-DOWN')}<div style="height:3000px"></div>`,
    ]
    const css =
      'header{position:sticky;top:0;height:200px;background:navy;z-index:1}@media screen{.paper{display:none}}'
    const folder = site({ 'C# 100%/index.html': page(body.join('<br>'), css) })
    expect(await verify(folder, '--strict')).toEqual({
      status: 0,
      pages: 1,
      symbols: 19,
      read: 17,
      compared: 2,
      failures: [],
      unchecked: [],
    })
  })

  test('at the rare types, or at any type as SVG', { timeout: 300_000 }, async () => {
    const rare = {
      maxicode: 'Maxi',
      royalmail: 'LE28HS9Z',
      hanxin: 'Han Xin',
      dotcode: 'Dots',
      code16k: 'Sixteen',
      ultracode: 'Colours',
      plessey: '01234ABCD',
      micropdf417: 'Micro',
      identcode: '56310243031',
    }
    const folder = scratch({
      'rare.md': Object.entries(rare)
        .map(([type, value]) => fence(`barcode ${type}`, value))
        .join(''),
    })
    await cli(folder, 'build rare.md')
    await cli(folder, ['build', join(ROOT, 'examples/gallery'), '--output', 'svg'])
    const report = await verify(folder)
    expect(report).toMatchObject({ pages: 2, failures: [], unchecked: [] })
    expect(report.read).toBeGreaterThan(40)
  })

  test('at the manual or the gallery', { timeout: 600_000 }, async () => {
    const folder = scratch()
    const sources = {
      docs: 'docs',
      gallery: 'examples/gallery',
    }
    for (const [name, source] of Object.entries(sources)) {
      const site = ['--site', 'https://example.com']
      await cli(ROOT, ['build', source, '--out', join(folder, 'site', name), ...site])
    }
    const report = await verify(folder)
    expect(report).toMatchObject({ status: 0, failures: [], unchecked: [] })
    expect(report.read).toBeGreaterThan(50)
  })
})

test('a page that throws is named, and fails with --strict', async () => {
  const folder = site({ 'a.html': page(`${BARS}<script>drawTheRest()</script>`) })
  expect(await verify(folder, '--strict')).toMatchObject({
    status: 1,
    read: 1,
    unchecked: [{ page: 'a.html', message: expect.stringContaining('drawTheRest is not defined') }],
  })
})

test('--base and --site say where the files are, and only --network goes elsewhere', async () => {
  const asked = []
  const folder = site({ 'sheet.html': '' })
  const server = createServer(({ url }, response) => {
    asked.push(url)
    const type = url.endsWith('.css') ? 'text/css' : 'font/woff2'
    response.writeHead(200, { 'content-type': type }).end(readFileSync(join(folder, 'site', url)))
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const other = `http://127.0.0.1:${server.address().port}`
  const linkTo = (base: string) =>
    page(BARS, '', `<link rel="stylesheet" href="${base}/quietzone.css">`)
  writeFiles(join(folder, 'site'), {
    'a.html': linkTo('/docs'),
    'b.html': linkTo(other),
    'c.html': linkTo('https://shop.example/docs'),
  })

  const { stderr, status } = await cli(folder, 'verify site --site https://shop.example/docs')
  expect(status).toBe(1)
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^b\.html: error: Code 128: ABC-123: .* add --network\. \[outside\]$/),
    'Found 3 barcodes on 3 pages: 2 read, 1 failed.',
    '',
  ])
  expect(asked).toEqual([])
  writeFiles(join(folder, 'site'), { 'c.html': '' })
  const { failures, read } = await verify(folder, '--base docs --network')
  expect(read).toBe(1)
  expect(failures).toMatchObject([
    { page: 'b.html', message: expect.stringContaining('Access-Control-Allow-Origin') },
  ])
})

test('PNGs are scanned too, and one that does not load is named', async () => {
  const tags =
    '<Barcode value="A1" /> <Barcode type="qr" value="B" /> <Barcode type="msi" value="1234567" />'
  const folder = scratch({ 'a.md': tags })
  await cli(folder, 'build a.md --output png --site https://example.com')
  expect(await verify(folder, '--site https://example.com')).toMatchObject({ status: 0 })
  rmSync(join(folder, 'site/quietzone'), { recursive: true })
  const { status, ...report } = await verify(folder, '--site https://example.com')
  expect(JSON.stringify(report)).toContain('"no-image"')
  expect(status).toBe(1)
})
