import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pageSizes, pageTexts, rasterisePage } from '../catalog/printed.ts'
import { cli, startCli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'
import { fence, snapshot, solidPng } from './files.ts'
import { webLinks } from './pdf-structure.ts'

/** Sends a document through Chrome. */
const OWN_CSS = '\n\n<style>q{color:red}</style>\n'

test('Chrome prints a folder as one PDF, the same every time, and the command says why', async () => {
  const files = {
    'docs/index.md': `# First\n\n[Next](a.md) [File](x.txt)\n\n${fence('barcode qr', 'A')}`,
    'docs/a.md': `# Second\n\n${fence('barcode-catalog range=1..3')}${OWN_CSS}`,
    'docs/x.txt': '',
  }
  const [one, other] = [scratch(files), scratch(files)]
  const { stderr } = await cli(one, 'build docs --out a.pdf')
  expect(stderr).toMatch(/^docs.a\.md:\d+:1: note: .*own CSS.*Chrome/)
  await cli(other, 'build docs --out a.pdf', { env: { TZ: 'Asia/Tokyo' } })
  const texts = pageTexts(join(one, 'a.pdf'))
  expect(texts).toEqual([expect.stringContaining('Next'), expect.stringContaining('Second')])
  expect(snapshot(one)['a.pdf']).not.toContain('127.0.0.1')
  expect(snapshot(other)['a.pdf'] === snapshot(one)['a.pdf']).toBe(true)
})

test('what Chrome prints in black is in black ink alone', async () => {
  const tags = ['type="qr"', 'output="svg"', 'rotate="90"'].map(
    (one) => `<Barcode value="A" ${one} />`,
  )
  const folder = scratch({ 'a.md': `<style>p{margin:1em}</style>\n\nText ${tags.join(' ')}` })
  await cli(folder, 'build a.md --out a.pdf')
  const coverage = execFileSync('gs', ['-q', '-o', '-', '-sDEVICE=inkcov', 'a.pdf'], {
    cwd: folder,
  })
  const [cyan, magenta, yellow, black] = String(coverage).trim().split(/ +/).map(Number)
  expect(snapshot(folder)['a.pdf']).toContain('quietzone-bars')
  expect([cyan, magenta, yellow, black > 0.005]).toEqual([0, 0, 0, true])
})

const PNG = solidPng()

test('each picture that a PDF lacks is named once, also one that never arrives', async () => {
  const server = createServer(({ url }, response) => {
    if (url === '/good.png') response.end(PNG)
    if (url === '/corrupt.png') response.writeHead(200, { 'content-type': 'image/png' }).end('x')
    if (url === '/gone.png') response.writeHead(404, { 'content-type': 'text/html' }).end('<p>No')
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const web = `http://127.0.0.1:${server.address().port}`
  const remote = ['good', 'corrupt', 'gone', 'hanging'].map((name) => `${web}/${name}.png`)
  const pictures = ['/logo.png', '/here.png', 'cut.png', 'lost.png', ...remote]
  const folder = scratch({
    'a.md':
      `<link rel="stylesheet" href="${web}/hanging.css">\n\n` +
      `${pictures.map((address) => `![](${address})`).join(' ')}\n\n` +
      '<p style="background:url(back.png),url(nothing.png)">The end</p>',
    'public/here.png': solidPng(3),
    'back.png': solidPng(4),
    'cut.png': PNG.subarray(0, 20),
  })
  // With warn, one run both names them and shows what is printed without them.
  const { status, stderr } = await cli(folder, 'build a.md --out a.pdf --on-error warn')
  expect(status).toBe(0)
  expect(stderr.split('\n').filter((line) => line.includes('error:'))).toEqual([
    expect.stringMatching(/^a\.md:3:5: .*"\/logo\.png", which does not exist/),
    expect.stringMatching(/"cut\.png" is damaged/),
    expect.stringMatching(/"lost\.png", which does not exist/),
    expect.stringMatching(/corrupt\.png": it is damaged/),
    expect.stringMatching(/gone\.png": .* 404/),
    expect.stringMatching(/stylesheet .*hanging\.css": its server kept us waiting/),
    expect.stringMatching(/hanging\.png": its server kept us waiting/),
    expect.stringMatching(/"nothing\.png": there is no such file/),
  ])
  const pdf = join(folder, 'a.pdf')
  expect(pageTexts(pdf)[0]).toContain('The end')
  const listed = execFileSync('pdfimages', ['-list', pdf], { encoding: 'utf8' })
  for (const size of [2, 3]) expect(listed).toMatch(new RegExp(`image +${size} +${size} `))
})

test('a font that Chrome lacks stops the build, in the run that reports a bad barcode', async () => {
  const css = '<style>@font-face{font-family:a;src:url(lost.woff2)}p{font-family:a}</style>'
  const files = { 'a.md': `${css}\n\nText <Barcode type="ean8" value="1" />` }
  const folder = scratch(files)
  const { status, stderr } = await cli(folder, 'build a.md --out a.pdf')
  expect(status).toBe(1)
  expect(stderr).toMatch(/\[invalid-length\][^]*--accept missing-resource.*\n2 errors/)
  expect(snapshot(folder)).toEqual(files)
})

test('links out of a PDF lead to the site, or are only text', async () => {
  const folder = scratch({
    'docs/index.md': '[A](/about) [B](guide/b.md) [C](list.txt?x#y) [D](https://example.org/d)',
    'docs/guide/b.md': `[E](../shop/e.md)${OWN_CSS}`,
    'docs/list.txt': '',
  })
  await cli(folder, 'build docs --out bare.pdf')
  await cli(folder, 'build docs --out site.pdf --site https://example.com/docs')
  expect(webLinks(join(folder, 'bare.pdf'))).toEqual(['https://example.org/d'])
  expect(webLinks(join(folder, 'site.pdf'))).toEqual([
    'https://example.com/about',
    'https://example.com/docs/list.txt?x#y',
    'https://example.org/d',
    'https://example.com/docs/shop/e.html',
  ])
})

test('a sandbox that cannot start is named, and --no-sandbox goes without', async () => {
  const cards =
    '<pre class="barcode-catalog" range="1..2" pdf="cards.pdf">&lt;b style="rotate:5deg">{value}&lt;/b></pre>'
  // As root there is never a sandbox, so the command is told that it is someone else. That has to
  // reach the process that prints the cards by NODE_OPTIONS, as Yarn's Plug'n'Play does.
  const folder = scratch({
    'a.md': OWN_CSS,
    'site/a.html': cards,
    'other/a.html': cards,
    'user.cjs': 'process.getuid = () => 1000; console.log("Preloaded")',
    chrome:
      `#!/bin/sh\ncase "$*" in *--no-sandbox*) exec "${process.env.CHROME_PATH ?? 'chromium'}" "$@";; esac\n` +
      'echo "[1:1:FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox! If you are on Ubuntu" >&2',
  })
  chmodSync(join(folder, 'chrome'), 0o755)
  const env = { CHROME_PATH: join(folder, 'chrome'), NODE_OPTIONS: '--require ./user.cjs' }
  const { status, stderr } = await cli(folder, 'build a.md --out a.pdf', { env })
  expect(status).toBe(1)
  expect(stderr).toMatch(/cannot start its sandbox \(No usable sandbox\).*--no-sandbox/)
  expect((await cli(folder, 'html site', { env })).stderr).toMatch(/cannot be made.*--no-sandbox/)
  expect((await cli(folder, 'build a.md --out a.pdf --no-sandbox', { env })).status).toBe(0)
  expect(await cli(folder, 'html other --no-sandbox', { env })).toMatchObject({
    stderr: expect.stringMatching(/^Drew 1 fence or tag in 1 page\. Wrote \d files/),
  })
  expect(Object.keys(snapshot(folder)).filter((name) => name.endsWith('cards.pdf'))).toHaveLength(1)
})

test.each([
  ['is missing', 'no/such/chrome', /CHROME_PATH is no\/such\/chrome/],
  ['does not start', process.execPath, /could not print the PDF/],
])('when the browser %s, it says so and points to HTML', async (_, CHROME_PATH, message) => {
  const folder = scratch({ 'a.md': OWN_CSS, 'a.pdf': 'old' })
  const { status, stderr } = await cli(folder, 'build a.md --out a.pdf', { env: { CHROME_PATH } })
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).toContain('.html')
  expect(snapshot(folder)).toEqual({ 'a.md': OWN_CSS, 'a.pdf': 'old' })
})

/** The live processes that have a browser profile below `folder`. */
function browsersIn(folder: string) {
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'args'], { encoding: 'utf8' }).split('\n')
  return lines.filter((line) => line.includes(folder))
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('%s while printing leaves no file and no browser', async (signal, exitCode) => {
  // The page waits for a picture that never comes, so the signal arrives in mid-print.
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const files = {
    'a.md': `![](http://127.0.0.1:${server.address().port}/a.png)${OWN_CSS}`,
    'a.pdf': 'old',
  }
  const [folder, TMPDIR] = [scratch(files), scratch()]
  const { child, result } = startCli(folder, ['build', 'a.md', '--out', 'a.pdf'], {
    env: { TMPDIR },
  })
  await once(server, 'request')
  expect(browsersIn(TMPDIR)).not.toEqual([])
  child.kill(signal)
  expect((await result).status).toBe(exitCode)
  await vi.waitFor(() => expect(browsersIn(TMPDIR)).toEqual([]), { timeout: 30_000 })
  expect(snapshot(folder)).toEqual(files)
  expect(readdirSync(TMPDIR).filter((name) => name.includes('profile'))).toEqual([])
})

const NO_BROWSER = { env: { CHROME_PATH: 'no/browser' } }

test('documents that hold only labels become a PDF with no browser', async () => {
  const labels = (range: string, stock: string) =>
    fence(`barcode-catalog range=${range} stock=${stock}`)
  const folder = scratch({
    'docs/a.md': `---\ntitle: Bins\n---\n\n<!-- Note -->\n\n${labels('A1..A2', '50x25mm')}`,
    'docs/b.md': labels('B1..B1', '60x30mm'),
  })
  expect((await cli(folder, 'build docs --out a.pdf', NO_BROWSER)).stderr).toBe('Wrote a.pdf.\n')
  const pdf = join(folder, 'a.pdf')
  expect(pageTexts(pdf).map((text) => text.trim())).toEqual(['A1', 'A2', 'B1'])
  expect(pageSizes(pdf).map(([width]) => Math.round(width))).toEqual([50, 50, 60])
  expect((await rasterisePage(pdf, 3, 300).inspect()).values).toEqual(['B1'])
})

test('a site gets the PDFs that its catalogs ask for, or an error if one finds no browser that it needs', async () => {
  const folder = scratch({
    'docs/shop/a.md':
      fence('barcode-catalog range=A1..A2 stock=50x25mm pdf=labels.pdf') +
      fence('barcode-catalog range=B1..B2 pdf=cards.pdf pdf-text="Get <it>"') +
      fence('barcode-catalog range=B3..B4 pdf=own.pdf', '<b style="color:red">{value}</b>'),
  })
  const linked = (site: string) =>
    [...snapshot(folder)[`${site}/shop/a.html`].matchAll(/href="([^"]+\.pdf)"/g)].map(([, href]) =>
      pageTexts(join(folder, site, 'shop', href))
        .join()
        .match(/\b[AB]\d\b/g),
    )
  expect((await cli(folder, 'check docs --strict', NO_BROWSER)).status).toBe(0)
  expect((await cli(folder, 'build docs --out all')).stderr).not.toContain('warning')
  expect(linked('all')).toEqual([
    ['A1', 'A2'],
    ['B1', 'B2'],
    ['B3', 'B4'],
  ])
  const { status, stderr } = await cli(folder, 'build docs --out some', NO_BROWSER)
  expect([status, stderr]).toEqual([1, expect.stringContaining('"own.pdf" cannot be made')])
  await cli(folder, 'build docs --out some --accept missing-pdf', NO_BROWSER)
  expect(linked('some')).toEqual([
    ['A1', 'A2'],
    ['B1', 'B2'],
  ])
  expect(snapshot(folder)['some/shop/a.html']).toMatch(/>Get (&lt;|&#x3C;|&#60;)it/)
})
