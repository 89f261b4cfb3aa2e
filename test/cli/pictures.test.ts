// Pictures from the web and sharp, as the built package finds them.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { toCatalog } from 'quietzone/print'
import sharp from 'sharp'
import { afterAll, expect, test, vi } from 'vitest'
import { cli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'

const create = { width: 1600, height: 1200, channels: 3, background: '#c00' }
const photo = await sharp({ create }).webp({ effort: 0 }).toBuffer()
const asked = []
const server = createServer(({ url }, response) => {
  asked.push(url)
  if (url.endsWith('.webp')) response.end(photo)
  else response.writeHead(404).end()
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const base = `http://127.0.0.1:${server.address().port}`
afterAll(() => server.close().closeAllConnections())

/** The resolution of each place where a photo is shown, and the objects that hold them. */
function photosIn(pdf) {
  const lines = String(execFileSync('pdfimages', ['-list', '-'], { input: pdf })).split('\n')
  const photos = lines.map((line) => line.trim().split(/ +/)).filter((line) => line[2] === 'image')
  return {
    ppi: photos.map((line) => +line[12]),
    objects: new Set(photos.map((line) => line[10])).size,
  }
}

const AT_300 = expect.closeTo(300, -1)

test('a page fetches nothing; its PDF fetches once, and refuses a failure with its row', async () => {
  const folder = scratch({
    'node_modules/.keep': '',
    'a.csv': `sku,photo\nA,${base}/a.webp\nB,${base}/gone.jpg\nC,${base}/c.webp\n`,
    'a.md': '```barcode-catalog src=a.csv value=sku image=photo\n```\n',
    'label.md': '![]({photo})\n\n<Barcode value="{sku}" />\n',
  })
  const labels = 'labels a.csv --template label.md --stock 60x40mm --out'
  for (const call of ['build a.md --out site', 'check a.md --strict', `${labels} sheet.html`]) {
    expect(await cli(folder, call)).toMatchObject({ status: 0 })
  }
  expect(asked).toEqual([])
  for (const call of ['build a.md --out', labels]) {
    const allowed = `${call} out.pdf --allow ${base}`
    expect(await cli(folder, `${call} out.pdf`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[private-address]'),
    })
    expect(await cli(folder, allowed)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/row 3, .*gone.jpg.* 404 Not Found.*\[missing-picture]/s),
    })
    expect(await cli(folder, `${allowed} --accept missing-picture`)).toMatchObject({ status: 0 })
    const shown = photosIn(readFileSync(join(folder, 'out.pdf')))
    expect(shown).toEqual({ ppi: [AT_300, AT_300], objects: 1 })
  }
  expect(asked.filter((url) => url !== '/gone.jpg').toSorted()).toEqual(['/a.webp', '/c.webp'])
})

test('toCatalog fetches from a server in its own process', async () => {
  using _ = vi.spyOn(process, 'cwd').mockReturnValue(scratch({ 'node_modules/.keep': '' }))
  const rows = [{ sku: 'A', photo: `${base}/own.webp` }]
  const options = { value: 'sku', image: 'photo', allow: [base], onWarning: expect.unreachable }
  expect(photosIn(await toCatalog(rows, options))).toEqual({ ppi: [AT_300], objects: 1 })
})

const OWNER = 'Ann Owner'
const owned = await sharp({ create: { ...create, width: 200, height: 150 } })
  .withExif({ IFD0: { Artist: OWNER } })
  .jpeg()
  .toBuffer()

test.each([
  ['our own PDF', ''],
  ["Chrome's PDF", '<style>p { rotate: 1deg }</style>\n\n'],
])(
  "%s has a photo without its metadata, and no picture from a cell's private address",
  async (_, start) => {
    const catalog = `${start}\`\`\`barcode-catalog src=a.csv value=sku image=photo\n\`\`\`\n`
    const folder = scratch({
      'node_modules/.keep': '',
      'a.jpg': owned,
      'a.csv': `sku,photo\nA,a.jpg\nB,${base}/private.webp\n`,
      'a.md': catalog,
    })
    asked.length = 0
    expect((await cli(folder, 'build a.md --out a.pdf')).stderr).toContain('[private-address]')
    expect(asked).toEqual([])
    expect(await cli(folder, `build a.md --out a.pdf --allow ${base}`)).toMatchObject({ status: 0 })
    const pdf = readFileSync(join(folder, 'a.pdf'))
    expect([photosIn(pdf).objects, pdf.includes(OWNER)]).toEqual([2, false])
  },
)

test('a site gets a photo without its metadata, and the photo itself stays as it is', async () => {
  const folder = scratch({ 'a.jpg': owned, 'a.md': '![](a.jpg)\n' })
  for (const out of ['site', 'a.html'])
    expect(await cli(folder, `build a.md --out ${out}`)).toMatchObject({ status: 0 })
  expect(readFileSync(join(folder, 'site/a.jpg')).includes(OWNER)).toBe(false)
  expect(readFileSync(join(folder, 'a.jpg'))).toEqual(owned)
})

test("an address in a label's template is the author's own", async () => {
  const folder = scratch({
    'node_modules/.keep': '',
    'a.csv': 'sku\nA\n',
    'label.md': `![](${base}/{sku}.webp)\n\n<Barcode value="{sku}" />\n`,
  })
  const call = 'labels a.csv --template label.md --stock 60x40mm --out a.pdf'
  expect(await cli(folder, call)).toMatchObject({ status: 0 })
})
