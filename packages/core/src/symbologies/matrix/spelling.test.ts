import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { expectRefusal } from '../../../../../test/support/linear.ts'
import { dmtxread, jsqr, zbar } from '../../../../../test/support/matrix-readers.ts'
import { expectRoundTrip, read } from '../../../../../test/support/matrix.ts'
import { encode } from '../../api.ts'

const TYPES = ['qr', 'datamatrix', 'aztec', 'pdf417', 'rmqr']

const SCRIPTS = [
  'https://example.com/größe',
  'Zażółć gęślą jaźń',
  'Привет, мир',
  'Καλημέρα κόσμε',
  'שלום עולם',
  'مرحبا بالعالم',
  'नमस्ते दुनिया',
  'สวัสดีชาวโลก',
  'こんにちは世界',
  '你好，世界 2027',
  '안녕하세요 세계',
  'გამარჯობა',
  'Tiếng Việt 👩‍👩‍👧',
]

const bytesOf = async (symbol) => [...(await read(symbol)).bytes]
const iconv = (text, charset) => [
  ...execFileSync('iconv', ['-f', 'UTF-8', '-t', charset], { input: text }),
]

test.each(SCRIPTS)('zxing, zbar and jsQR read %s alike', async (text) => {
  for (const value of [text, text.repeat(6)]) {
    const symbol = await expectRoundTrip(value, { type: 'qr' })
    expect([zbar(symbol), jsqr(symbol)?.data, symbol.warnings]).toEqual([value, value, []])
  }
})

describe.each([...TYPES, 'micro-qr'])('%s', (type) => {
  test('charset=bytes gives a byte for each character, and marks none', async () => {
    const symbol = encode(String.raw`\x80\xff\x00`, { type, escapes: true, charset: 'bytes' })
    const { bytes, hasECI } = await read(symbol)
    expect([[...bytes], hasECI, symbol.warnings]).toEqual([[0x80, 0xff, 0], false, []])
    expectRefusal('a€', { type, charset: 'bytes' }, 'invalid-character', '"€"', 'position 2')
  })

  test('charset=latin-1 gives Latin-1, or is refused', async () => {
    const symbol = await expectRoundTrip('Größe', { type, charset: 'latin-1' })
    expect(await bytesOf(symbol)).toEqual(iconv('Größe', 'ISO-8859-1'))
    expectRefusal('Łódź', { type, charset: 'latin-1' }, 'invalid-character', '"Ł"', 'charset=utf-8')
  })

  test.each([undefined, 'auto'])(
    'eci=false leaves UTF-8 unmarked, with charset=%s',
    async (charset) => {
      const { bytes, hasECI } = await read(encode('ñéñéñéñ', { type, charset, eci: false }))
      expect([[...bytes], hasECI]).toEqual([[...Buffer.from('ñéñéñéñ')], false])
    },
  )
})

test.each(TYPES)('%s is UTF-8 in every script', async (type) => {
  for (const text of SCRIPTS) {
    expect(await bytesOf(await expectRoundTrip(text, { type }))).toEqual([...Buffer.from(text)])
  }
})

test('dmtxread gives no stray byte with charset=latin-1 eci=false', () => {
  const symbol = encode('Größe', { type: 'datamatrix', charset: 'latin-1', eci: false })
  expect(dmtxread(symbol).toString('latin1')).toBe('Größe')
})

test('escapes that look like binary data get a warning, unless a charset is given', () => {
  const warnings = (value, charset?) =>
    encodeAnyway(value, { type: 'qr', escapes: true, charset }).warnings
  for (const value of [String.raw`\x80\xff`, String.raw`caf\xc3\xa9`]) {
    expect(warnings(value)).toEqual([expect.stringContaining('charset=bytes')])
    expect(warnings(value, 'utf-8')).toEqual([])
  }
  expect(warnings(String.raw`Größe\tcaf\xe9`)).toEqual([])
})

describe.each([
  [{ type: 'qr', version: 1 }, 'Привет, мир', 'Use version=2'],
  [{ type: 'qr', version: 1 }, '東京都千代田区', 'Use version=2'],
  [{ type: 'qr' }, 'Ж'.repeat(2300), 'Shorten it'],
  [{ type: 'datamatrix', shape: 'rectangle' }, 'Ж'.repeat(40), 'Use shape=square'],
  [{ type: 'aztec' }, 'é'.repeat(1200), 'Use the type qr with ecc=L'],
  [{ type: 'pdf417' }, 'é'.repeat(900), 'Use the type qr'],
])('text that fits %j only in a compact set', (options, text, fix) => {
  test('is encoded in that, as a doubt', async () => {
    const { warnings } = await expectRoundTrip(text, options)
    expect(warnings).toEqual([expect.stringMatching(/does not fit .* as UTF-8/)])
    expect(warnings[0]).toContain(fix)
  })

  test('has no warning with charset=auto, and is refused with charset=utf-8', () => {
    expect(encode(text, { ...options, charset: 'auto' }).warnings).toEqual([])
    expectRefusal(text, { ...options, charset: 'utf-8' }, 'too-long', 'bytes in UTF-8')
  })
})

describe('payment text', () => {
  const epc = (code, name) => `BCD\n002\n${code}\nSCT\n\n${name}\nDE89370400440532013000\nEUR1`
  const german = 'Müller Köhler Söhne Büromöbel Größenänderung'

  test.each([
    [epc(1, german), 'UTF-8'],
    [epc(2, german), 'ISO-8859-1'],
    [epc(2, german).replaceAll('\n', '\r\n'), 'ISO-8859-1'],
    [epc(3, 'Łódź'), 'ISO-8859-2'],
    [epc(4, 'Rīga'), 'ISO-8859-4'],
    [epc(5, 'София'), 'ISO-8859-5'],
    [epc(6, 'Αθήνα'), 'ISO-8859-7'],
    [epc(7, 'Þórshöfn ŋ'), 'ISO-8859-10'],
    [epc(8, 'Cœur €'), 'ISO-8859-15'],
    [`SPC\r\n0200\r\n1\r\nCH4431999123000889012\r\nS\r\n${german}`, 'UTF-8'],
    ['BCD\n002\n2\nUCT\n\nКиївводоканал', 'WINDOWS-1251'],
    ['BCD\n003\n2\nICT\n\nКиївводоканал', 'WINDOWS-1251'],
    ['BCD\n003\n2\nXCT\n\nКиївводоканал', 'WINDOWS-1251'],
    ['ST00011|Name=Ромашка', 'WINDOWS-1251'],
    ['ST00012|Name=Ромашка и партнёры', 'UTF-8'],
    ['ST00013|Name=Ромашка', 'KOI8-R'],
    ['UPNQR\n\n\n\n\nŽiga Čebašek', 'ISO-8859-2'],
  ])('%j has the bytes of %s', async (text, declared) => {
    for (const charset of [undefined, 'auto']) {
      const symbol = encode(text, { type: 'qr', charset })
      expect([await bytesOf(symbol), symbol.warnings]).toEqual([iconv(text, declared), []])
    }
  })

  test('keeps to its header against charset, as a doubt', async () => {
    const symbol = encodeAnyway(epc(1, german), { type: 'qr', charset: 'latin-1' })
    expect(await bytesOf(symbol)).toEqual([...Buffer.from(epc(1, german))])
    expect(symbol.warnings).toEqual([expect.stringContaining('declares UTF-8')])
  })

  test('is refused if it fits only in another set, or has a character that its own lacks', () => {
    expectRefusal(epc(1, 'ü'.repeat(30)), { type: 'qr', version: 5 }, 'too-long', 'version=6')
    expectRefusal(epc(2, 'Łódź'), { type: 'qr' }, 'invalid-character', '"Ł"', 'ISO 8859-1')
  })
})
