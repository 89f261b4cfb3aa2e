import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { drawAnyway } from '../../../../../test/support/draw-labels.ts'

const FIXTURES = join(import.meta.dirname, 'fixtures')
const EAN = '4006381333931'
const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><path d="M0 0h9v9z"/></svg>'

function fixture(src, options, template?) {
  const body = template ? readFileSync(join(FIXTURES, template), 'utf8') : ''
  return drawAnyway(undefined, { src, ...options }, body, { root: FIXTURES })
}

const titled = (name, options = {}) =>
  drawAnyway([{ sku: 'A1', name }], { value: 'sku', title: 'name', stock: '50x25mm', ...options })
const templated = (body, options = {}, context = {}) =>
  drawAnyway([{ sku: 'A1', empty: '' }], { stock: '80x60mm', ...options }, body, context)

describe('text', () => {
  test('wraps, then shrinks and takes room from the barcode, and only then is cut', () => {
    const [short, wrapped, shrunk, cut] = [1, 8, 30, 90].map((count) =>
      titled('word '.repeat(count)),
    )
    const size = ({ label }) => label.lines[0].size
    const bars = ({ label }) => label.symbols[0].bars
    expect([wrapped.label.lines.length, size(wrapped)]).toEqual([2, size(short)])
    expect(size(shrunk)).toBeLessThan(size(short))
    expect(bars(shrunk)).toBeLessThan(bars(short))
    expect(shrunk.label.texts.join(' ')).toBe('word '.repeat(30).trim())
    expect(shrunk.told).toEqual([])
    expect(cut.label.texts.at(-1)).toMatch(/…$/)
    expect(bars(cut)).toBeGreaterThanOrEqual(5)
    expect(cut.told).toEqual([
      expect.stringMatching(/row 1, column name: .* no room for all of "word /),
    ])
  })

  test.each(['avery-l7160', '60x80mm'])('tells two products apart on %s', (stock) => {
    const options = { value: 'gtin', type: 'gtin', title: 'name', price: '€{price}', stock }
    const { labels, told } = fixture('shelf.csv', options)
    expect(labels.map(({ texts }) => texts.join(' '))).toEqual([
      'Organic whole milk yoghurt with strawberry pieces 150 g €0.89',
      'Organic whole milk yoghurt with strawberry pieces 500 g €2.49',
    ])
    expect(told).toEqual([])
  })

  test('that was asked for comes before the value that we add', () => {
    const options = { value: 'code', type: 'datamatrix', stock: '23x23mm' }
    expect(fixture('pantry.csv', { ...options, subtitle: 'DD {due}' }).label.texts[0]).toBe(
      'DD 2027-01-14',
    )
    const crowded = fixture('pantry.csv', { ...options, title: '{name} {due} '.repeat(6) })
    expect(crowded.label.texts.join(' ')).toBe('Gurke 2027-01-14 '.repeat(6).trim())
    expect(crowded.told).toEqual([])
  })

  test('is broken inside a word only with a warning, and is whole when turned', () => {
    const options = { type: 'qr', stock: '17x54mm' }
    expect(titled('Schraubendrehersatz', options).told[0]).toMatch(/is broken across.*turn=90/)
    const { label, told } = titled('Schraubendrehersatz', { ...options, turn: 90 })
    expect(label).toMatchObject({
      width: 17,
      height: 54,
      turn: 90,
      texts: ['Schraubendrehersatz', 'A1'],
    })
    expect(told).toEqual([])
  })

  test("keeps a cell's lines, and its markup as text", () => {
    expect(titled('**a** <b>\nsecond\u0007 line').label.texts).toEqual(['**a** <b>', 'second line'])
  })

  test('names a character that no font has', () => {
    expect(titled('Tea \u{10fffd}').told).toEqual([expect.stringMatching(/row 1.*U\+10FFFD.*font/)])
    expect(titled('Tea', { text: '\u{10fffd}' }).told[0]).toContain('U+10FFFD')
  })

  test('stands where align says, and by default where its script begins', () => {
    const line = (name, options) => titled(name, options).label.lines[0]
    expect(line('Tea', { align: 'left' }).left).toBeCloseTo(1.5)
    expect(line('Tea', { align: 'right' }).right).toBeCloseTo(48.5)
    expect(line('Tea').left + line('Tea').right).toBeCloseTo(50)
    expect(line('שלום', { type: 'qr' }).right).toBeCloseTo(48.5)
  })

  test('is measured in the font that is given, which the labels then depend on', () => {
    const source = createRequire(import.meta.url).resolve(
      '@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf',
    )
    const font = join(scratch({ 'mono.ttf': readFileSync(source) }), 'mono.ttf')
    const options = { value: 'sku', title: 'sku', stock: '50x25mm' }
    const rows = [{ sku: 'Illimitable' }]
    const own = drawAnyway(rows, { ...options, font }, '', { allow: [font] })
    expect(own.label.lines[0].left).not.toBeCloseTo(
      drawAnyway(rows, options).label.lines[0].left,
      1,
    )
    expect(own.files).toEqual([font])
    expect(drawAnyway(rows, { ...options, font }).codes).toEqual(['outside-root'])
  })
})

describe('a template', () => {
  test('has text beside a square symbol, and bars below', () => {
    const { label, told } = fixture('assets.csv', { stock: '2.125x1in' }, 'asset.md')
    const [qr, bars] = label.symbols
    expect(label.texts.join(' ')).toBe(
      'Model 5440 laptop for the accounts department S/N 5CG1234XYZ Property of Example Ltd',
    )
    expect(label.lines.every(({ left, bottom }) => left >= qr.right && bottom <= bars.top)).toBe(
      true,
    )
    expect(label.lines[0].spans[0].bold).toBe(true)
    expect(told).toEqual([])
  })

  test('keeps its rule, heading and table, and fills a shipping label', () => {
    const { label, told } = fixture('ship.csv', { stock: '4x6in' }, 'ship.md')
    const line = (text) => label.lines.find((one) => one.text.startsWith(text))
    expect(label.boxes).toHaveLength(2)
    expect(line('Ship to').size).toBeGreaterThan(line('From').size * 1.3)
    expect(line('From').size).toBeGreaterThan(4)
    expect(line('Springfield').left).toBe(line('From').left)
    expect([line('1 of 3').left, line('1 of 3').y]).toEqual([
      line('Carton').left,
      line('PO-4471').y,
    ])
    expect(label.symbols[0].bottom - line('From').top).toBeGreaterThan(130)
    expect(told).toEqual([])
  })

  test('has one Application Identifier on each line, beside the symbol', () => {
    const { label } = fixture('udi.csv', { stock: '50x25mm' }, 'udi.md')
    const lines = ['(01)09506000134352', '(17)271130', '(10)LOT2027A', '(21)SN000123456789']
    expect(label.texts).toEqual(['Suture kit', ...lines])
    expect(label.lines.every(({ left }) => left >= label.symbols[0].right)).toBe(true)
  })

  test('keeps the markers of lists, and leaves out a line that is empty', () => {
    const { label } = templated('- a\n- b\n\n3. c\n\n{empty}\n<Barcode value="{sku}" />')
    expect(label.texts).toEqual(['•\u00a0a', '•\u00a0b', '3.\u00a0c'])
  })

  test('has a barcode in its cell where there is room, and else below its row', () => {
    const body =
      '| A | B | C |\n|-|-|-|\n| one | two | <Barcode type="ean13" value="4006381333931" /> |'
    const placesOn = (stock) => {
      const { lines, symbols } = templated(body, { stock }).label
      const two = lines.find(({ text }) => text === 'two')
      return { isBeside: symbols[0].left > two.right, isBelow: symbols[0].top > two.y }
    }
    expect(placesOn('100x50mm')).toEqual({ isBeside: true, isBelow: false })
    expect(placesOn('36x50mm')).toEqual({ isBeside: false, isBelow: true })
  })

  test('shows pictures in their proportions, and says which are missing', () => {
    const root = scratch({ 'my logo.svg': SQUARE })
    const body =
      '![Logo](my%20logo.svg) Acme\n![]({sku}.png)\n![]({empty})\n<Barcode value="{sku}" />'
    const { label, told, files } = templated(body, {}, { root })
    const [logo, ...others] = label.pictures
    expect([logo.width / logo.height, logo.alt, others]).toEqual([2, 'Logo', []])
    expect(label.lines[0].left).toBeGreaterThan(logo.right)
    expect(told).toEqual([
      expect.stringMatching(/row 1, column sku: The picture "A1.png" was not found/),
    ])
    expect(files).toEqual([join(root, 'my logo.svg'), join(root, 'A1.png')])
  })

  test('takes no picture from outside the project', () => {
    const root = join(scratch({ 'secret.svg': SQUARE, 'site/a.txt': '' }), 'site')
    const { labels, errors } = templated(
      '![](../secret.svg)\n<Barcode value="{sku}" />',
      {},
      { root },
    )
    expect([labels, errors]).toEqual([[], [expect.stringContaining('outside the project')]])
  })

  test.each([
    ['<p style="color:red">a</p>', 'its own CSS'],
    ['<ruby>a</ruby>', 'the tag <ruby>'],
  ])('with %s is left to a browser', (line, reason) => {
    const body = `${line}\n\n<Barcode value="{sku}" />`
    expect(templated(body)).toMatchObject({ needsBrowser: reason })
  })
})

describe('a symbol', () => {
  const alone = (value, options) =>
    drawAnyway([{ value }], { value: 'value', stock: '4x6in', ...options })

  test('of GS1 stays within the largest module of its standard', () => {
    const { label } = alone('(01)09506000134352', { type: 'gs1-datamatrix' })
    expect(label.symbols[0].module).toBeCloseTo(0.99)
  })

  test('of a Swiss bill is 46 mm wide, or refused', () => {
    const fields =
      'iban="CH9300762011623852957" name="A" postcode="8000" city="Zürich" country="CH"'
    const body = `<Barcode type="swiss-qr" ${fields} message="{sku}" />`
    const { label, errors } = templated(body, { stock: '4x6in' })
    expect(errors).toEqual([])
    expect(label.symbols[0].module * label.symbols[0].barcode.encoded.pattern.width).toBeCloseTo(46)
    expect(templated(body, { stock: '45x45mm' }).codes).toEqual(['does-not-fit'])
  })

  test('shows no secret unasked', () => {
    for (const value of ['WIFI:T:WPA;S:a;P:hunter22;;', 'otpauth://totp/a?secret=HUNTER22']) {
      const { label } = alone(value, { type: 'qr' })
      expect(label.symbols).toHaveLength(1)
      expect(label.texts.join()).not.toMatch(/hunter/i)
    }
  })

  test('that is too large in UTF-8 takes an older character set, with a warning', () => {
    const options = { type: 'qr', stock: '7.5x7.5mm' }
    expect(alone('é'.repeat(22), options).told[0]).toContain('older character set')
    expect(alone('é'.repeat(22), { ...options, charset: 'utf-8' }).codes).toEqual(['does-not-fit'])
  })
})

describe.each(['avery-l7651', 'avery-l7160', 'avery-l7165'])('on %s, the design', (stock) => {
  const largest = ({ lines }) => lines.toSorted((a, b) => b.size - a.size)

  test('price has the price as its largest text by far', () => {
    const rows = [{ Name: 'Espresso beans', Price: '€12.49', gtin: EAN }]
    const [first, second] = largest(
      drawAnyway(rows, { design: 'price', value: 'gtin', type: 'gtin', stock }).label,
    )
    expect([first.text, second.text]).toEqual(['€12.49', 'Espresso beans'])
    expect(first.size).toBeGreaterThan(1.8 * second.size)
  })

  test('asset has the name on a band, and a large number', () => {
    const rows = [{ tag: 'IT-00042', name: 'Dock' }]
    const { label } = drawAnyway(rows, { design: 'asset', value: 'tag', type: 'qr', stock })
    expect(largest(label).map(({ text }) => text)).toEqual(['IT-00042', 'Dock'])
    expect(label.lines[0].bottom).toBeLessThan(label.boxes[0].bottom)
  })

  test('address finds its columns, needs no barcode, and keeps each line one line', () => {
    const row = {
      'First name': 'Ada',
      last_name: 'Byron',
      Company: '',
      Street: '1200 Old Station Road',
    }
    const { label } = drawAnyway([{ ...row, Postcode: '8000', City: 'Zürich' }], {
      design: 'address',
      stock,
    })
    expect(label.texts).toEqual(['Ada Byron', '1200 Old Station Road', '8000 Zürich'])
    expect(new Set(label.lines.map(({ left }) => left)).size).toBe(1)
  })
})

test('a design says what it lacks', () => {
  const options = { design: 'price', value: 'sku', stock: '50x25mm' }
  expect(drawAnyway([{ sku: 'A1' }], options).errors[0]).toMatch(
    /Set the option price to one of "sku"/,
  )
  expect(drawAnyway([{ sku: 'A1', price: '' }], options).told[0]).toContain('The price is empty')
  expect(templated('a', { design: 'asset' }).errors[0]).toContain('in place of a template')
})
