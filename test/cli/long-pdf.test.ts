import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { pageSizes, pageTexts, rasterisePage } from '../catalog/printed.ts'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'
import { fence } from './files.ts'
import { innerLinksAndBookmarks, titleAndLanguage } from './pdf-structure.ts'

const GROUPS = ['Größen', 'Tee', 'Чай', 'Zucker']
const ROWS = 480
const skuOf = (index: number) => `S${String(index).padStart(4, '0')}`
const CSV = Array.from({ length: ROWS }, (_, index) => {
  const name = index % 7 ? 'Tea' : 'A name that is long enough to need a second line'
  return [skuOf(index), name, GROUPS[Math.floor(index / 120)]].join()
})
const DATA = { 'a.csv': ['sku,name,kind', ...CSV].join('\n') }
/** Parts are measured in elements, so empty ones make a document long at little cost. */
const BALLAST = '<i></i>'.repeat(20)
const words = (text: string) => text.split(/\s+/).filter(Boolean).sort()

test('a catalog that is printed in parts has the pages of one that Chrome prints whole', async () => {
  const template = `{name}${BALLAST}\n\n<Barcode value="{sku}" height="5mm" />`
  const folder = scratch({
    ...DATA,
    'a.md':
      '<style>@page :first{@top-left{content:"First"}}@page :left{@bottom-left{content:"Left"}}' +
      '@page wide{size:A5 landscape;@top-left{content:"Wide"}}.terms{page:wide}</style>\n\n# Shop\n\n' +
      fence('barcode-catalog src=a.csv group=kind running-title=Spring', template) +
      '<div class="terms">Terms</div>\n\nThe end',
  })
  await cli(folder, 'build a.md --out parts.pdf')
  await cli(folder, 'build a.md --out a.html --paper A4')
  const browser = await launch('chrome', { args: ['--font-render-hinting=none'] })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(pathToFileURL(join(folder, 'a.html')).href)
  const [parts, whole] = [join(folder, 'parts.pdf'), join(folder, 'whole.pdf')]
  writeFileSync(whole, await page.pdf({ preferCSSPageSize: true, tagged: false, timeout: 0 }))

  expect(pageTexts(parts).map(words)).toEqual(pageTexts(whole).map(words))
  expect(pageSizes(parts)).toEqual(pageSizes(whole))
  // Each part embeds the bar font anew, which shows that there were several.
  const fonts = execFileSync('pdffonts', [parts], { encoding: 'utf8' })
  expect(fonts.match(/quietzone/gi).length).toBeGreaterThan(2)
  execFileSync('qpdf', ['--check', parts])
})

test('a long price list has its head on each page, and true contents and bookmarks', async () => {
  const template = `| Product | Code |\n| - | - |\n| {name}${BALLAST} | <Barcode value="{sku}" /> |`
  const folder = scratch({
    ...DATA,
    'a.md':
      '---\ntitle: Preise (März)\nlang: de-CH\n---\n\n' +
      `${fence('barcode-catalog src=a.csv group=kind layout=table contents', template)}[Back](#top)`.replace(
        '```',
        '<style>p{color:#111}</style>\n\n<p id="top">Top</p>\n\n```',
      ),
  })
  expect(await cli(folder, 'build a.md --out a.pdf')).toMatchObject({
    stderr: expect.stringMatching(/^.*\[through-browser]\nWrote a\.pdf\.\n$/),
  })
  const pdf = join(folder, 'a.pdf')
  const texts = pageTexts(pdf)
  expect(texts.join().match(/S\d{4}/g)).toEqual(CSV.map((_, index) => skuOf(index)))
  texts.forEach((text, index) => {
    if (/S\d{4}/.test(text)) expect(text.match(/Product +Code/g)).toHaveLength(1)
    expect(text).toContain('Preise (März)')
    expect(text).toContain(`${index + 1} / ${texts.length}`)
  })

  const starts = GROUPS.map((group, index) => [
    group,
    1 + texts.findIndex((text) => text.includes(skuOf(index * 120))),
  ])
  for (const [group, page] of starts) expect(texts[0]).toMatch(new RegExp(`${group} +${page}\\b`))
  const { links, bookmarks } = innerLinksAndBookmarks(pdf)
  expect(links).toEqual(expect.arrayContaining([...starts, ['Back', 1]]))
  expect(bookmarks).toEqual([['Preise (März)', 1], ...starts])
  expect(titleAndLanguage(pdf)).toEqual(['Preise (März)', 'de-CH'])
  const { values } = await rasterisePage(pdf, 15, 300).inspect()
  expect(values.sort()).toEqual(texts[14].match(/S\d{4}/g))
})
