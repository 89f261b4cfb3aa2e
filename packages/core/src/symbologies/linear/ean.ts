import { BarcodeError } from '../../errors.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { withAddon } from './addon.ts'
import { digitsOf, encodeGtin } from './gtin-number.ts'
import { isUpce } from './upce.ts'

function retail(
  name: 'ean13' | 'ean8' | 'upca',
  title: string,
  length: number,
  aliases: string[],
): TextSymbology {
  const carrier = { title, encoder: name, length }
  const look = LOOKS[name]
  return {
    name,
    title,
    aliases,
    kind: 'linear',
    options: ['check', 'addon'],
    encode(value, settings, notify) {
      const pattern = encodeGtin(carrier, value, settings, notify)
      return withAddon({ look, pattern, text: pattern.text }, settings)
    },
  }
}

export const ean13: TextSymbology = retail('ean13', 'EAN-13', 13, ['ean', 'jan', 'gtin13'])
export const upca: TextSymbology = retail('upca', 'UPC-A', 12, ['upc', 'gtin12'])

const plainEan8 = retail('ean8', 'EAN-8', 8, ['gtin8'])

export const ean8: TextSymbology = {
  ...plainEan8,
  encode(value, settings, notify) {
    try {
      return plainEan8.encode(value, settings, notify)
    } catch (error) {
      const wrongCheck = error instanceof BarcodeError && error.code === 'invalid-check-digit'
      if (!wrongCheck || !isUpce(digitsOf(value))) throw error
      throw new BarcodeError(error.code, `${error.message} It is a valid UPC-E: use the type upce.`)
    }
  },
}
