import { expect, test } from 'vitest'
import { decodeText } from './encoding.ts'

const TEXT = 'Größe €\n2\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from('\ufeffGröße €\r\n2\r')],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT))

test.each([
  ['windows-1252', '8096e9', '€–é'],
  ['windows-1250', 'aff3b37461', 'Żółta'],
  ['windows-1251', 'd7e0e9', 'Чай'],
  ['windows-1251', 'efbbbfc3a9', 'é'],
  ['utf-16le', '61006200', 'ab'],
])('reads %s if it is named, unless a mark says otherwise', (encoding, hex, text) => {
  expect(decodeText(Buffer.from(hex, 'hex'), { encoding })).toBe(text)
})

test.each([
  [Buffer.from('a\rGr\xf6\xdfe', 'latin1'), 2],
  [Buffer.concat([Buffer.from('ö\r\n\r\n'), Buffer.of(0xf6)]), 3],
  [utf16('sku\n1'), 1],
  [utf16('sku\n1').swap16(), 1],
])('does not guess (%#)', (bytes, line) => {
  expect(() => decodeText(bytes, { alternative: ', or else' })).toThrow(
    `Line ${line} is not valid UTF-8 text. Save it as UTF-8, or else.`,
  )
})
