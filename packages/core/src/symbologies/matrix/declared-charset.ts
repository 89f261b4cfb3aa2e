// Payment texts whose header names their character set. A banking app decodes the bytes by that.
import { iso8859, koi8r, utf8, windows1251, type Charset } from './charsets.ts'

export interface NamedCharset {
  name: string
  charset: Charset
}

interface Format {
  /** Its group is the code of the character set. */
  header: RegExp
  codes: Readonly<Record<string, NamedCharset>>
}

export const UTF_8: NamedCharset = { name: 'UTF-8', charset: utf8 }
const WINDOWS_1251: NamedCharset = { name: 'Windows-1251', charset: windows1251 }
const iso = (part: number): NamedCharset => ({ name: `ISO 8859-${part}`, charset: iso8859(part) })

const FORMATS: readonly Format[] = [
  // The Swiss QR-bill.
  { header: /^SPC\r?\n\d{4}\r?\n(\d)\r?\n/, codes: { 1: UTF_8 } },
  // The National Bank of Ukraine's code, which begins like the EPC's.
  { header: /^BCD\r?\n\d{3}\r?\n(\d)\r?\n[UIX]CT/, codes: { 1: UTF_8, 2: WINDOWS_1251 } },
  // EPC069-12, for SEPA transfers.
  {
    header: /^BCD\r?\n\d{3}\r?\n(\d)\r?\n/,
    codes: {
      1: UTF_8,
      2: iso(1),
      3: iso(2),
      4: iso(4),
      5: iso(5),
      6: iso(7),
      7: iso(10),
      8: iso(15),
    },
  },
  // GOST R 56042.
  {
    header: /^ST0001(\d)\W/,
    codes: { 1: WINDOWS_1251, 2: UTF_8, 3: { name: 'KOI8-R', charset: koi8r } },
  },
  // Slovenia's UPN QR, which has only one.
  { header: /^(UPNQR)\r?\n/, codes: { UPNQR: iso(2) } },
]

/** The character set that the text's header declares, if it has one. */
export function declaredCharset(text: string): NamedCharset | undefined {
  for (const { header, codes } of FORMATS) {
    const code = header.exec(text)?.[1]
    if (code) return codes[code]
  }
  return undefined
}
