import { describe, expect, test } from 'vitest'
import { encodeAnyway } from '../../../../test/support/doubts.ts'
import { bits, expectModules, expectRefusal, thousand } from '../../../../test/support/linear.ts'
import { bwip } from '../../../../test/support/bwip.ts'
import { zint } from '../../../../test/support/zint.ts'
import { scanModules } from '../../../../test/support/zxing.ts'
import { encode } from '../api.ts'

async function read(value, options) {
  const result = await scanModules(encode(value, options))
  return result && { ...result, isSetUp: JSON.parse(result.extra || '{}').ReaderInit === true }
}

describe('reader-init', () => {
  test('a Code 128 is module for module what zint draws', () => {
    const values = ['SET042', 'a', '12345678', 'SET1234567890', '$P,Ae,P']
    expectModules(values, { readerInit: true }, zint('code128', values, ['--init']))
  })

  test.each(['code128', 'datamatrix', 'aztec', 'pdf417'])('a %s is read as such', async (type) => {
    const long = type === 'code128' ? [] : [25, 40, 70, 110, 300, 900].map((n) => 'S'.repeat(n))
    for (const text of ['SET042', '123456', 'Größe', ...long]) {
      expect(await read(text, { type })).toMatchObject({ text, isSetUp: false })
      expect(await read(text, { type, readerInit: true })).toMatchObject({ text, isSetUp: true })
    }
  })

  test('an envelope in a Data Matrix stays whole', async () => {
    const text = '[)>\x1e05\x1dSET\x1e\x04'
    const options = { type: 'datamatrix', readerInit: true }
    expect(await read(text, options)).toMatchObject({ text, isSetUp: true })
  })

  test('an Aztec Code has at most 22 layers, and no QR Code is offered', () => {
    const options = { type: 'aztec', readerInit: true, ecc: 5 }
    expect(expectRefusal('S'.repeat(2200), options, 'too-long').message).not.toContain('qr')
  })

  test('other types refuse it, and a written FNC3 offers it', () => {
    expectRefusal('A', { type: 'qr', readerInit: true }, 'invalid-option', 'reader-init', 'aztec')
    expectRefusal('12', { set: 'C', readerInit: true }, 'invalid-character', 'set C')
    expectRefusal('A€', { readerInit: true }, 'invalid-character', 'position 2')
    expectRefusal('{FNC3}A', { type: 'code39' }, 'invalid-character', 'reader-init')
    for (const value of ['{FNC3}SET042', '<FNC3>SET042', '[fnc3]SET042']) {
      expect(encodeAnyway(value).warnings).toEqual([expect.stringContaining('reader-init')])
    }
  })
})

describe('function characters', () => {
  const escapes = true

  test.each([String.raw`\F3SET`, String.raw`AB\F2CD`, String.raw`1234\F15678`, String.raw`a\F1b`])(
    '%s is what bwip-js draws',
    (value) => {
      const theirs = bwip('code128', value.replaceAll('\\F', '^FNC'), { parsefnc: true })
      expect(bits(value, { escapes })).toBe(theirs)
    },
  )

  test('they scan back among any characters', async () => {
    // zxing gives FNC1 as GS, acts on FNC4, and leaves out the others.
    const pieces = [
      ['12', '12'],
      ['3456', '3456'],
      ['ab', 'ab'],
      ['\\t', '\t'],
      ['\\F1', '\x1d'],
      ['\\F2', ''],
      ['\\F3', ''],
      ['\\F4d', 'ä'],
      ['\\F412', '±2'],
      ['\\F4\\t', '\x89'],
    ]
    const cases = thousand(4, (random) => Array.from({ length: 5 }, () => random.pick(pieces)))
    for (const parts of cases.slice(0, 150)) {
      const value = `XYZ${parts.map(([written]) => written).join('')}`
      const { bytes, isSetUp } = await read(value, { escapes })
      expect([String.fromCharCode(...bytes), isSetUp], value).toEqual([
        `XYZ${parts.map(([, scanned]) => scanned).join('')}`,
        value.includes('\\F3'),
      ])
    }
  })

  test('the text names them, and reader-init adds no second FNC3', () => {
    expect(encode(String.raw`\F3A\t\\F1`, { escapes }).text).toBe(String.raw`<FNC3>A<TAB>\F1`)
    expect(bits(String.raw`\F3A`, { escapes, readerInit: true })).toBe(
      bits('A', { readerInit: true }),
    )
  })

  test('what would scan as something else is refused or doubted', () => {
    expectRefusal(String.raw`\F4Aü`, { escapes }, 'invalid-value', '<FNC4>Aü')
    expectRefusal(String.raw`1\F1234`, { escapes, set: 'C' }, 'invalid-length', 'pairs')
    expectRefusal(String.raw`\F1A`, { escapes, type: 'qr' }, 'invalid-value', 'Only code128')
    expectRefusal('\ufdd3A', { readerInit: true }, 'invalid-character', 'position 1')
    expect(encodeAnyway(String.raw`\F10112`, { escapes }).warnings).toEqual([
      expect.stringContaining('gs1-128'),
    ])
  })
})
