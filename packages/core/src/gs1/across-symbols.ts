// GS1's rules on which AIs go together hold for an item, however many symbols carry its data.
import { BarcodeError } from '../errors.ts'
import type { Notice } from '../notice.ts'
import type { Barcode } from '../prepare.ts'
import { conflictOf, lackOfPartner } from './element-checks.ts'
import { readElements } from './elements.ts'
import { looksLikeGs1, type Element } from './identifiers.ts'

/** `index` is that of its barcode. */
export interface SymbolNotice extends Notice {
  index: number
}

const HAS_ELEMENTS = /gs1|sscc|databar/
/** The looks of the symbols whose digits are a GTIN. */
const HAS_GTIN = /^(ean13|ean8|upca|itf14)$/

function elementsOf({ symbology, encoded: { look, text } }: Barcode): Element[] {
  const isGtin = HAS_GTIN.test(look.name)
  if (!isGtin && !(HAS_ELEMENTS.test(symbology.name) && looksLikeGs1(text))) return []
  try {
    return readElements(symbology.title, isGtin ? `(01)${text.padStart(14, '0')}` : text, () => {})
  } catch (error) {
    // Data with brackets of its own cannot be read back from the line under the symbol.
    if (error instanceof BarcodeError) return []
    throw error
  }
}

/**
 * The notices of an item's barcodes, without those of a partner that another of them has, and
 * with those of AIs that contradict each other.
 */
export function acrossSymbols(
  barcodes: readonly Barcode[],
  notices: SymbolNotice[],
): SymbolNotice[] {
  if (!barcodes.some(({ symbology }) => HAS_ELEMENTS.test(symbology.name))) return notices
  const elements = barcodes.map(elementsOf)
  const all = elements.flat()
  const answered = elements.map((own) =>
    own.filter((one) => !lackOfPartner(one, all)).map((one) => lackOfPartner(one, own)),
  )
  const revised = notices.filter(({ index, message }) => !answered[index]!.includes(message))
  for (const [index, own] of elements.entries()) {
    if (barcodes[index]!.settings.literal) continue
    const others = elements.filter((_, at) => at !== index).flat()
    const [cause] = own.map((one) => conflictOf(one, others)).find(Boolean) ?? []
    if (!cause) continue
    const message = `Among the barcodes of this item, ${cause}. Correct that, unless they are for different items.`
    return [...revised, { index, code: 'conflicting-gs1', message }]
  }
  return revised
}
