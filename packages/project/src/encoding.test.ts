import { expect, test, vi } from 'vitest'
import { decodeText } from './encoding.ts'

const TEXT = 'Größe €\n2\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from('\ufeffGröße €\r\n2\r')],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
])('reads %s', (_, bytes) => expect(decodeText(bytes, { notify: expect.unreachable })).toBe(TEXT))

test('reads Windows-1252 with a warning, and another encoding if it is named', () => {
  const notify = vi.fn()
  expect(decodeText(Buffer.from('Gr\xf6\xdfe \x80\n2\n', 'latin1'), { notify })).toBe(TEXT)
  expect(decodeText(Buffer.from('d7e0e9', 'hex'), { notify, encoding: 'windows-1251' })).toBe('Чай')
  expect(notify.mock.calls).toEqual([
    [expect.any(String), expect.stringContaining('"Größe" in line 1')],
  ])
})

test.each([
  [Buffer.from('a\n\xd1\xea\xeb\xe0\xe4', 'latin1'), 'Line 2 is neither UTF-8'],
  [Buffer.concat([Buffer.from('ö\n\n'), Buffer.of(0xf6)]), 'Line 3 has a character in another'],
])('does not guess (%#)', (bytes, message) => {
  expect(() => decodeText(bytes, { notify() {} })).toThrow(message)
})
