import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { Compilation, configure, HTML } from './index.ts'

const ROWS = 'sku,name,kind,price\nA1,Tea,Green,1055.52\nB2,Pot,,3\n'
const at = { line: 1, column: 1 }
const fence = (info, body = '') => ({ info, body, ...at })

/** As a host does that cuts the frontmatter off. */
function compile(frontmatter, draw = () => '', plugin = {}) {
  const root = scratch({ 'a.md': `---\n${frontmatter}\n---\nText`, 'a.csv': ROWS })
  const said = []
  const onWarning = (one) => said.push(`${one.line} ${one.severity}: ${one.message}`)
  const config = {
    ...configure({ root, onWarning, ...plugin }),
    takeErrors: (errors) => errors.forEach(onWarning),
  }
  const compilation = new Compilation(config, HTML, { file: join(root, 'a.md'), text: 'Text' })
  const html = draw(compilation)
  compilation.finish()
  return { html, said }
}

const ours = (...lines) => ['quietzone:', ...lines].join('\n  ')

test("the frontmatter's options stand between the plugin's and a fence's", () => {
  const draw = (one) => one.fence(fence('', 'A\nB')) + one.fence(fence('code39', 'C'))
  const { html } = compile(ours('type: qr', 'each: true'), draw, { type: 'aztec' })
  const names = Array.from(html.matchAll(/aria-label="(.*?)"/g), ([, name]) => name)
  expect(names).toEqual(['QR Code: A', 'QR Code: B', 'Code 39: C'])
})

test.each([
  ['acent: red', 'Did you mean accent?'],
  ['accent: #b4451f', 'in quotes if it begins with #'],
  ['height: tall', 'must be a length'],
  ['runningTitle: {page.title}', 'running-title must be text'],
  ['on-error: never', 'must be fail, skip or warn'],
  ['font: none.ttf', 'was not found'],
])('%s is refused at its line, also without a barcode', (line, message) => {
  const { said } = compile(`title: A\n${ours('type: qr', line)}`)
  expect(said).toEqual([expect.stringMatching(/^5 error/)])
  expect(said[0]).toContain(message)
})

test('on-error: warn lets a bad barcode through, but no bad option', () => {
  const { said } = compile(ours('on-error: warn', 'height: tall'), (one) =>
    one.fence(fence('ean13', '1')),
  )
  expect(said.map((line) => line.split(':')[0])).toEqual(['7 warning', '4 error'])
})

test('a default passes over a catalog that it does not suit', () => {
  const defaults = ours('src: a.csv', 'value: sku', 'contents: true', 'columns: 2', 'paper: A5')
  const { html, said } = compile(defaults, (one) => [
    one.catalog(fence('')),
    one.catalog(fence('layout=table')),
    one.catalog(fence('', '{name}')),
    one.catalog(fence('range=X1..X2 value=value stock=avery-l7160')),
  ])
  expect(said).toEqual([])
  expect(html[0]).toContain('--q-columns:2')
})

test("the first catalog's accent holds for the next", () => {
  const draw = (one) =>
    ['accent=#b4451f', ''].map((more) => one.catalog(fence(`src=a.csv value=sku ${more}`)))
  expect(compile('title: A', draw).html[1]).toContain('#b4451f')
})

test.each([
  ['lang: de', ['Bezeichnung', 'Preis', '1.055,52\u00a0€', 'Sonstiges']],
  [`lang: de\n${ours('locale: en')}`, ['Name', 'Price', '€1,055.52', 'Other']],
  ['lang: hu', ['<th></th>', '1055,52', '>…<']],
  ['lang: not a language', ['€1,055.52', 'Other']],
])('numbers and words follow %j', (frontmatter, expected) => {
  const info = 'src=a.csv value=sku price=price:EUR group=kind layout=table'
  const { html } = compile(frontmatter, (one) => one.catalog(fence(info)))
  for (const text of expected) expect(html).toContain(text)
})

test('a barcode that a component draws must give the defaults itself', () => {
  const draw = (one) => ['value', 'type'].map((name) => one.leftToComponent([name], at))
  const { said } = compile(ours('type: ean13', 'accent: red'), draw)
  expect(said).toEqual([expect.stringMatching(/error: .* Give it type itself/)])
})
