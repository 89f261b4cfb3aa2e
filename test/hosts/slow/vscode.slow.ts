// The extension in real VS Code, in a project that has nothing installed.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from '../../support/browser.ts'
import { fence } from '../../support/markdown.ts'
import { scratch, writeFiles } from '../../support/scratch.ts'
import { scan } from '../../support/zxing.ts'
import { startCodeServer } from './code-server.ts'

const PATIENCE = { timeout: 120_000, interval: 500 }
const DOCUMENT =
  fence('barcode ean13', '4006381333931') +
  '<Barcode type="qr" value="TAG" /> <Barcode type="qr" value="{page.url}" /> <Barcode type="micropdf417" value="RARE" />\n\n' +
  fence('barcode-catalog src=cards.csv value=sku title=name') +
  fence('barcode-catalog src=labels.yaml value=sku stock=50x25mm')
const ALWAYS = ['4006381333931', 'LABEL-1', 'RARE', 'TAG', 'https://example.com/page/']

const folder = scratch({
  'docs/a.md': DOCUMENT,
  'docs/cards.csv': 'sku,name\nCARD-1,Tea\n',
  'docs/labels.yaml': '- sku: LABEL-1\n',
  'b.mdx': '# B\n\n<Barcode type="ean8" value="96385075" /> <Barcode value={props.sku} />\n',
})
let server, browser, page

beforeAll(async () => {
  server = await startCodeServer()
  browser = await launch('chrome', {
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost'],
  })
  page = await browser.newPage()
  await page.setViewport({ width: 1700, height: 1200 })
  await page.goto(server.addressOf(folder, 'docs/a.md'))
  await page.waitForSelector('.view-line', PATIENCE)
})
afterAll(async () => {
  await browser?.close()
  server?.stop()
})

const textsOf = (selector) =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replaceAll('\xa0', ' ')))

async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split('+')
    for (const key of keys) await page.keyboard.down(key)
    for (const key of keys.reverse()) await page.keyboard.up(key)
  }
}

async function shows(...values) {
  const read = async () =>
    (await scan(await page.screenshot(), { tryInvert: false })).map(({ text }) => text)
  await expect
    .poll(async () => (await read()).sort(), PATIENCE)
    .toEqual([...ALWAYS, ...values].sort())
}

const underlines = () =>
  expect.poll(async () => (await page.$$('.squiggly-error')).length, PATIENCE)

test('the preview scans in a light and a dark theme, and follows its data', async () => {
  await page.locator('.editor-actions .codicon-open-preview').setTimeout(PATIENCE.timeout).click()
  for (const [value, theme] of [
    ['light', '.vs'],
    ['dark', '.vs-dark'],
  ]) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }])
    await page.waitForSelector(`.monaco-workbench${theme}`, PATIENCE)
    await expect
      .poll(async () => {
        const bodies = page
          .frames()
          .map((frame) => frame.$(`body.vscode-${value} .qz`).catch(() => null))
        return (await Promise.all(bodies)).some(Boolean)
      }, PATIENCE)
      .toBe(true)
    await shows('CARD-1')
  }
  for (const frame of page.frames()) expect(await frame.$('#code-csp-warning')).toBeNull()
  writeFiles(folder, { 'docs/cards.csv': 'sku,name\nCARD-2,Tea\n' })
  await shows('CARD-2')
})

test('a mistyped digit is underlined, and clears when it is mended', async () => {
  await page.click('.view-line')
  await press('Control+Home', 'ArrowDown', 'End', 'Backspace', '2')
  await underlines().toBe(1)
  await press('F8')
  await expect
    .poll(async () => (await textsOf('.marker-widget')).join(), PATIENCE)
    .toMatch(/should be 1, not 2.*Quietzone.*invalid-check-digit/)
  await press('Escape', 'End', 'Backspace', '1')
  await underlines().toBe(0)
})

test('a type, an option and a column are completed, and the preview follows', async () => {
  async function take(typed, offered) {
    await page.keyboard.type(typed, { delay: 100 })
    await expect
      .poll(async () => (await textsOf('.suggest-widget.visible .focused'))[0], PATIENCE)
      .toMatch(offered)
    await press('Tab')
  }
  await press('Control+End')
  await page.keyboard.type('~~~barcode-catalog src=cards.csv ')
  await take('typ', /^type.*code128/)
  await take('datam', /^datamatrix.*Data Matrix/)
  await take(' value=nam', /^name.*a column of cards\.csv/)
  await page.keyboard.type('\n~~~\n')
  await expect
    .poll(async () => (await textsOf('.view-line')).join(), PATIENCE)
    .toContain('src=cards.csv type=datamatrix value=name')
  await shows('CARD-2', 'Tea')
})

test('MDX is checked too', async () => {
  await page.click('.explorer-folders-view [aria-label="b.mdx"]')
  await underlines().toBe(1)
})
