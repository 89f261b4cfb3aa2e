import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { encodeGtin } from './gtin-number.ts'
import { twoWidth } from './two-width.ts'

export const itf: TextSymbology = twoWidth(
  { name: 'itf', title: 'Interleaved 2 of 5', aliases: ['interleaved2of5', 'i2of5', 'itf25'] },
  {
    holds: 'digits',
    length(value, { actual }) {
      const hasAddedCheck = actual > value.length
      const other = hasAddedCheck ? 'remove check=add' : 'add a check digit with check=add'
      return [
        `it needs an even number of digits, not ${actual}${hasAddedCheck ? ' with the check digit' : ''}`,
        `Add a leading zero, ${other}, or use code128.`,
      ]
    },
  },
)

export const itf14: TextSymbology = {
  name: 'itf14',
  title: 'ITF-14',
  aliases: ['gtin14'],
  kind: 'linear',
  options: ['check', 'ratio'],
  encode(value, settings, notify) {
    const pattern = encodeGtin(
      { title: this.title, encoder: 'itf14', length: 14 },
      value,
      settings,
      notify,
    )
    if (settings.ratio === 2)
      notify('symbol-size', 'GS1 wants a ratio of 2.25 to 3 for ITF-14. Use ratio=3.')
    return { look: LOOKS.itf14, pattern, text: pattern.text }
  },
}

export const industrial25: TextSymbology = twoWidth(
  {
    name: 'industrial25',
    title: 'Industrial 2 of 5',
    aliases: ['industrial2of5', 'code2of5', 'code25'],
  },
  { holds: 'digits' },
)
