import { BarcodeError } from '@quietzone/core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { matchFence, readFence } from './fence.ts'
import { parseInfo, parseOptions } from './info.ts'

const SEEDED = { seed: 7, numRuns: 1000 }
const read = (info, body) => readFence({ info, body, line: 3, column: 5 })

describe('the opening line', () => {
  test.each([
    ['', {}],
    ['EAN-13 height=15mm', { type: 'EAN-13', height: '15mm' }],
    ['Code 128 escapes', { type: 'Code 128', escapes: true }],
    ['"Code 128"', { type: 'Code 128' }],
    ['reader-init', { readerInit: true }],
    ['aztec readerinit', { type: 'aztec', readerInit: true }],
    ['qr eahc', { type: 'qr', eahc: true }],
    ['each type=qr', { each: true, type: 'qr' }],
    [`text="it's two" alt='say "a=b"'`, { text: "it's two", alt: 'say "a=b"' }],
    ['page-numbers=a=b HEIGHT=1mm text=""', { pageNumbers: 'a=b', height: '1mm', text: '' }],
  ])('reads %j', (info, options) => expect(parseInfo(info)).toEqual(options))

  test.each([
    ['text="open', 'every quote closed'],
    ['height = 15mm', 'no space around ='],
    ['height= 15mm', 'no space around ='],
    ['text="a"b', 'cannot be read'],
    ['text=“two words”', 'curly quotes'],
    ['qr type=aztec', 'given twice'],
  ])('refuses %j', (info, message) => expect(() => parseInfo(info)).toThrow(message))

  test('matches only our languages', () => {
    expect(matchFence('Barcode-Catalog src=a')).toEqual({
      language: 'barcode-catalog',
      info: 'src=a',
    })
    expect(['barcodes', 'md barcode', 'barcode-x'].filter(matchFence)).toEqual([])
  })

  test('gives back any quoted options', () => {
    const options = fc.dictionary(
      fc.stringMatching(/^[a-z]{1,8}$/),
      fc.string({ unit: 'grapheme' }).filter((text) => !text.includes('"')),
    )
    const roundTrip = fc.property(options, (given) => {
      const info = Object.entries(given).map(([name, value]) => `${name}="${value}"`)
      expect(parseOptions(info.join(' '))).toEqual(given)
    })
    return fc.assert(roundTrip, SEEDED)
  })
})

describe('the body', () => {
  test('has a trimmed value on each line of a linear type, with its place', () => {
    expect(read('code39', 'A\r\n\r\n\t B C \r\n\u00a0D').values).toEqual([
      { value: 'A', line: 4, column: 5 },
      { value: 'B C', line: 6, column: 7 },
      { value: '\u00a0D', line: 7, column: 5 },
    ])
  })

  test('is one payload for a matrix type, unless each is set', () => {
    expect(read('qr', ' a\r\n\r\nb ').values).toMatchObject([{ value: ' a\n\nb ' }])
    expect(read('qr each', ' a\n\nb ').values).toMatchObject([{ value: 'a' }, { value: 'b' }])
  })

  test.each([
    ['', ' \n', 'empty'],
    ['value=1', '', 'on the next line'],
    ['qr each=2', 'a', 'takes no value'],
    ['ean31', '1', 'Did you mean'],
  ])('refuses %j with %j', (info, body, message) => expect(() => read(info, body)).toThrow(message))
})

test('any fence is read without losing a character, or refused with a BarcodeError', () => {
  const unit = fc.constantFrom('qr', 'each', 'text', '__proto__', ...`a= "'“\t\n\r\u200b`)
  const printed = (text) => text.replace(/[ \t\r\n]/g, '')
  const outcome = fc.property(
    fc.string({ unit, maxLength: 4 }),
    fc.string({ unit }),
    (info, body) => {
      let values
      try {
        values = read(info, body).values
      } catch (error) {
        return error instanceof BarcodeError
      }
      return printed(values.map(({ value }) => value).join('')) === printed(body)
    },
  )
  return fc.assert(outcome, SEEDED)
})
