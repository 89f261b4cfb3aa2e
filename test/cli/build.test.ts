import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'
import { scan } from '../support/zxing.ts'
import { fence, snapshot } from './files.ts'

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"></svg>'
const GUIDE =
  '---\ntitle: "Größe <&>"\nlang: de\n---\n\n## Set up\n\n[Home](../)\n\n' +
  "![](<../img/a b.svg>) <img alt='' src='../../brand/logo.svg'>\n\n" +
  '| A | B |\n| - | - |\n| ~~x~~ | <Barcode value="IN-TABLE" /> |\n\n' +
  fence('barcode-catalog src=items.csv value=sku image=picture')
const SITE = {
  'docs/index.md': `# Home\n\n[Z](z.md) [Guide](guide/a%20b.md#set-up) [Prices](prices.txt)\n\n${fence('barcode ean13', '400638133393')}`,
  'docs/z.md': '# Zed',
  'docs/guide/a b.md': GUIDE,
  'docs/guide/items.csv': 'sku,picture\nCARD-1,../img/card.svg',
  'docs/img/a b.svg': PICTURE,
  'docs/img/card.svg': PICTURE,
  'docs/img/unused.svg': PICTURE,
  'docs/prices.txt': '1',
  'docs/.drafts/x.md': fence('barcode ean13', 'bad'),
  'brand/logo.svg': PICTURE,
}

test('a folder becomes pages that work from the disk, light and dark', async () => {
  const folder = scratch(SITE)
  const { status, stdout } = await cli(folder, 'build docs --out site')
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
  const names = Object.keys(snapshot(join(folder, 'site')))
  expect(names.filter((name) => !name.startsWith('quietzone'))).toEqual([
    '_files/brand/logo.svg',
    'guide/a b.html',
    'img/a b.svg',
    'img/card.svg',
    'index.html',
    'prices.txt',
    'z.html',
  ])

  const browser = await launch()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const failed = []
  page.on('requestfailed', (request) => failed.push(request.url()))
  const read = async () => {
    await page.evaluate(() => document.fonts.ready)
    return (await scan(await page.screenshot({ fullPage: true }))).map(({ text }) => text).sort()
  }
  await page.goto(pathToFileURL(join(folder, 'site/index.html')).href)
  expect(await read()).toEqual(['4006381333931'])
  expect(await page.$$eval('nav a', (links) => links.map((link) => link.textContent))).toEqual([
    'Home',
    'Zed',
    'Größe <&>',
  ])

  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }])
  await Promise.all([page.waitForNavigation(), page.click('main a:nth-child(2)')])
  expect(await read()).toEqual(['CARD-1', 'IN-TABLE'])
  const found = await page.evaluate(() => ({
    heading: document.querySelector('h1').textContent,
    lang: document.documentElement.lang,
    target: document.querySelector(':target').textContent,
    pictures: [...document.images].map((image) => image.naturalWidth),
    home: document.querySelector('main p a').getAttribute('href'),
    struck: document.querySelector('td del').textContent,
    scripts: document.scripts.length,
  }))
  expect(found).toEqual({
    heading: 'Größe <&>',
    lang: 'de',
    target: 'Set up',
    pictures: [9, 9, 9],
    home: '../index.html',
    struck: 'x',
    scripts: 0,
  })
  expect(failed).toEqual([])
})

test('two builds in different places are the same, byte for byte', async () => {
  const [one, other] = [scratch(SITE), scratch(SITE)]
  await cli(one, 'build docs')
  await cli(other, 'build docs', { env: { TZ: 'Asia/Tokyo', LC_ALL: 'sv_SE.UTF-8' } })
  expect(snapshot(join(other, 'site'))).toEqual(snapshot(join(one, 'site')))
})
