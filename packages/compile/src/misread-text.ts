// Windows editors and PowerShell save text as UTF-16, and hosts read every file as UTF-8.
import { BarcodeError } from '@quietzone/core'

/** The byte-order mark and our keyword, read as UTF-8. markdown-it has replaced the nulls too. */
const MISREAD_MARK = '\ufffd\ufffd'
const MISREAD_KEYWORD = /b\Wa\Wr\Wc\Wo\Wd\We/i

export const UTF16_FAULT: string =
  'This file is saved as UTF-16, which this host cannot read. Save it as UTF-8.'

/** Whether `text` is what became of a UTF-16 document that has barcodes. */
export function isMisreadUtf16(text: string): boolean {
  return text.startsWith(MISREAD_MARK) && MISREAD_KEYWORD.test(text)
}

/** A cheap test, for hosts to run before any other work. */
export function mentionsBarcodes(text: string): boolean {
  return /barcode|quietzone:|<!--\s*pagebreak/i.test(text) || isMisreadUtf16(text)
}

/** Hosts read files as UTF-8, and put U+FFFD for each byte that is not. A QR code would hold it. */
export function checkDecoded(value: unknown): void {
  const text = typeof value === 'string' ? value : JSON.stringify(value ?? '')
  if (!text.includes('\ufffd')) return
  throw new BarcodeError(
    'invalid-character',
    'This value has lost a character, and has U+FFFD in its place. Save the file as UTF-8.',
  )
}
