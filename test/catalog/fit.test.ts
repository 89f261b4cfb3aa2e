import { describe, expect, test } from 'vitest'
import { render } from '../support/catalog.ts'

const one = (value: string, info: string, body = '') =>
  render(
    { 'a.csv': `name,sku\nTea,${value}` },
    `src=a.csv ${body ? '' : 'value=sku'} ${info}`,
    body,
  )
const moduleOf = ({ html }) => Number(/--q-fit:([\d.]+)mm/.exec(html)[1])
const EAN = '4006381333931'

describe('on a label', () => {
  test('a barcode takes the width, with its quiet zones, up to the most that its standard allows', () => {
    // An EAN-13 is 11 + 95 + 7 modules wide, and GS1 allows a module of at most 0.66 mm.
    const fitted = one(EAN, 'type=ean13 stock=50x40mm padding=2mm')
    expect(moduleOf(fitted)).toBeCloseTo(46 / 113, 2)
    expect(fitted.diagnostics).toEqual([])
    expect(moduleOf(one(EAN, 'type=ean13 stock=avery-l7165'))).toBe(0.66)
  })

  test('with dpi, its module is whole dots', () => {
    expect(moduleOf(one(EAN, 'type=ean13 stock=50x40mm dpi=203'))).toBeCloseTo((3 * 25.4) / 203, 3)
  })

  test('narrow bars are an error, and short ones a warning', () => {
    expect(one(EAN, 'type=ean13 stock=30x30mm').errors).toEqual([
      expect.stringMatching(/row 2.*below the standard's 0.264 mm/),
    ])
    expect(one(EAN, 'type=ean13 stock=avery-5167').warnings).toEqual([
      expect.stringMatching(/mm high, below/),
    ])
    expect(one('15400141288763', 'type=itf14 stock=60x50mm').warnings[0]).toContain('0.495 mm')
  })

  test('too small to scan, it names the row and what would fit', () => {
    const value = 'A-VERY-LONG-ITEM-NUMBER'
    const { errors, codes } = one(value, 'stock=avery-l4731')
    expect(codes).toEqual(['does-not-fit'])
    expect(errors[0]).toMatch(/^a\.csv, row 2, column sku: /)
    const [, stock, length] = /such as ([\w-]+);.* at most (\d+) characters/.exec(errors[0])
    expect(one(value, `stock=${stock}`).diagnostics).toEqual([])
    expect(one(value.slice(0, Number(length)), 'stock=avery-l4731').errors).toEqual([])
    expect(one(value, 'stock=avery-l4731 type=datamatrix').errors).toEqual([])
  })

  test('a size that the author set is kept, or refused', () => {
    expect(moduleOf(one('A1', 'stock=avery-l7160 module=0.3mm'))).toBe(0.3)
    for (const size of ['module=2mm', 'height=40mm', 'module=0.1mm']) {
      expect(one('A1', `stock=avery-l7160 ${size}`).codes).toContain('does-not-fit')
    }
  })

  test('once that is accepted, text gives way from the last line up', () => {
    const body = `${['one', 'two', 'three', 'four'].join('\n')}\n<Barcode value="{sku}" />`
    const { texts, values } = one('A1', 'stock=avery-5167 accept=text-cut', body)
    expect(texts).toEqual(['one'])
    expect(values).toEqual(['A1'])
    expect(one('A1', 'stock=avery-5167', body).errors.join()).toContain('no room for 3 lines')
  })

  test('an offset does not push a barcode off its roll', () => {
    const shifted = one(EAN, 'type=ean13 stock=50x40mm offset=4mm,0')
    expect(moduleOf(shifted) * 113).toBeLessThan(50 - 2 * 4)
  })
})

describe('on a card', () => {
  const LONG = 'A-VERY-LONG-ITEM-NUMBER-INDEED'

  test('a long barcode gets fewer columns, unless they are set', () => {
    expect(one(EAN, 'type=ean13').html).toContain('--q-columns:3')
    expect(one(LONG, '').html).toContain('--q-columns:1')
    expect(one(LONG, 'columns=4').errors).toEqual([expect.stringMatching(/row 2.*Use columns=2/)])
    expect(one(LONG, 'columns=2').diagnostics).toEqual([])
    expect(one(EAN, 'type=ean13 columns=6').codes).toEqual(['small-module'])
  })

  test('without a template, a name column is the title', () => {
    expect(one('A1', '').texts).toEqual(['Tea'])
    expect(one('A1', 'title=sku price="€{name}"').texts).toEqual(['A1€Tea'])
  })
})
