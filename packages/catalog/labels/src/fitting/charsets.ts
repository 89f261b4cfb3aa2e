// Text outside ASCII is encoded as UTF-8, which can make a symbol one size too large for its label.
import type { FilledRow } from '@quietzone/catalog/template'
import { fullWidth } from '@quietzone/core'

/** The row with each symbol in its shortest character set, if that makes any of them smaller. */
export function withOlderCharsets(row: FilledRow): FilledRow | undefined {
  let isSmaller = false
  const barcodes = row.barcodes.map((barcode, index) => {
    const { symbology, settings, encoded } = barcode
    if (settings.charset || !symbology.options.includes('charset')) return barcode
    const other = row.encodeAgain(index, { charset: 'auto' })
    if (fullWidth(other.encoded) >= fullWidth(encoded)) return barcode
    isSmaller = true
    row.notifyOf(
      index,
      'older-charset',
      `This ${symbology.title} is too large for its label in UTF-8, and fits only in an older character ` +
        'set, which many phones misread. Use a larger label, or charset=auto if your readers know it.',
    )
    return other
  })
  return isSmaller ? { ...row, barcodes } : undefined
}
