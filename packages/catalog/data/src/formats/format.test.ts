import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compileFormat } from './format.ts'
import { knownLocale } from '../cells/locale.ts'

function format(cell: string, code: string, info = '') {
  const [option, tag] = info.split('=')
  const locales = { [option === 'locale' ? option : 'dataLocale']: tag && knownLocale(tag) }
  return compileFormat(code, locales)(cell).replaceAll('\u00a0', ' ')
}

describe('a format', () => {
  test.each([
    ['12.5', 'EUR', 'locale=de-DE', '12,50 €'],
    ['2027-03-04', 'd mmmm', 'locale=zh-Hant-TW', '4 三月'],
    ['2027-03-04', 'd mmmm', 'locale=sr-Latn-RS', '4 mart'],
    ['2027-03-04', 'd mmmm', 'locale=de-DE-u-nu-latn', '4 März'],
    ['1.5', '0.00', 'locale=sr-Latn-RS', '1,50'],
    ['12,5', 'EUR', 'locale=de_de', '12,50 €'],
    ['1.299,5 €', 'eur', '', '€1,299.50'],
    ['$1,299.50', 'USD', 'locale=en-US', '$1,299.50'],
    ["1'299.–", 'CHF', 'locale=en', 'CHF 1,299.00'],
    ['1 299,50', 'EUR', 'locale=fr-FR', '1 299,50 €'],
    ['-3', 'GBP', 'locale=en-GB', '-£3.00'],
    ['1200', 'JPY', '', '¥1,200'],
    ['1.005', 'USD', 'data-locale=en-US', '$1.01'],
    ['1.299', 'EUR', 'data-locale=de-DE', '€1,299.00'],
    ['0.750', '0.00 kg', 'locale=de-DE', '0,75 kg'],
    ['2', '0.0 m', '', '2.0 m'],
    ['1234567.5', '#,##0.00', 'locale=en-IN', '12,34,567.50'],
    ['12345.5', '#,##0.00', 'locale=et-EE', '12 345,50'],
    ['1.2995E+03', '0.0', '', '1299.5'],
    ['１２００', '0', '', '1200'],
    ['19%', '0.0%', '', '19.0%'],
    ['6141411234567890', '000000000000000000', '', '006141411234567890'],
    ['2027-11-30', 'yymmdd', '', '271130'],
    ['2027-11-30', 'yymm00', '', '271100'],
    ['2027-11-30 23:30:00 -0500', 'dd.mm.yyyy hh:mm', '', '30.11.2027 23:30'],
    ['2027-11-30T08:05:09Z', 'yyyy-mm-ddThh:mm:ss', '', '2027-11-30T08:05:09'],
    ['20271130', 'DD/MM/YYYY', '', '30/11/2027'],
    ['11/30/2027 1:05 PM', 'yyyy-mm-dd hh:mm', '', '2027-11-30 13:05'],
    ['3.4.2027', 'd mmmm yyyy', 'locale=fr-FR', '3 avril 2027'],
    ['03/04/27', 'yyyy-mm-dd', 'data-locale=en-GB', '2027-04-03'],
    ['03/04/35', 'yyyy-mm-dd', 'data-locale=en-US', '2035-03-04'],
    ['Mar 4, 2027', 'yymmdd', '', '270304'],
    ['4. März 2027', 'yymmdd', 'locale=de-DE', '270304'],
    ['2027-03-04', 'yyyy年m月d日', '', '2027年3月4日'],
    ['30.11.69', 'yyyy', '', '2069'],
    ['30.11.70', 'yyyy', '', '1970'],
    ['2027-03-04 12:30 AM', 'hh:mm', '', '00:30'],
    ['2027-03-04 12:30 PM', 'hh:mm', '', '12:30'],
    ['14:30', 'h:mm AM/PM', '', '2:30 PM'],
  ])('%s as %s %s', (cell, code, info, text) => {
    expect(format(cell, code, info)).toBe(text)
  })

  test.each([
    ['1.299', 'EUR', 'locale=de-DE', /1\.299 or 1299.*data-locale/],
    ['1,299', '0.00', '', /1299 or 1\.299/],
    ['12.5', 'EUR', 'data-locale=de-DE', /not a number as de-DE/],
    ['ask us', 'EUR', '', /not a number/],
    ['12 kg', '0.0', '', /not a number/],
    ['1000000000000000', '0.0', '', /more than 15 digits/],
    ['-+5', '0.0', '', /not a number/],
    ['2027-03-04 24:00', 'yymmdd', '', /not a date/],
    ['2027-03-04 13:00 PM', 'yymmdd', '', /not a date/],
    ['1,2,3', '0', '', /not a number/],
    ['$5', 'EUR', '', /not an amount in EUR/],
    ['4.00638E+12', '0000000000000', '', /digits are lost/],
    ['4.00638E+12', 'url', '', /digits are lost/],
    ['03/04/27', 'yymmdd', 'locale=en-GB', /2027-04-03 .* 2027-03-04 .* 2003-04-27/],
    ['271130', 'yymmdd', '', /2030-11-27 .* 2027-11-30/],
    ['30/11/2027', 'yymmdd', 'data-locale=en-US', /not a date as en-US/],
    ['2027-02-30', 'yymmdd', '', /not a date/],
    ['March 2027', 'yymmdd', '', /not a date/],
    ['46447', 'yymmdd', '', /not a date/],
    ['14:30', 'yymmdd', '', /no day/],
  ])('refuses %s as %s %s', (cell, code, info, cause) => {
    expect(() => format(cell, code, info)).toThrow(cause)
  })

  test.each(['money', 'EURO', '0,00', '#.##0,00', 'TT.MM.JJJJ', ''])('%j is none', (code) => {
    expect(() => format('1', code)).toThrow('is not a format')
  })
})

test("the manual's examples hold", () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../../../docs/data.md'), 'utf8')
  const rows = [
    ...manual.matchAll(/^\| `\{\w+:(.+?)\}` +\| `(.+?)` +\| `(.+?)` +\| `(.+?)` +\|$/gm),
  ]
  expect(rows.length).toBeGreaterThan(5)
  for (const [, code, cell, ...written] of rows) {
    const texts = ['', 'locale=de-DE'].map((info) => format(cell, code, info))
    expect(texts).toEqual(written)
  }
})
