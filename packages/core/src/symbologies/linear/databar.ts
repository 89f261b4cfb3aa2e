import { encodeBars } from '../../bridge.ts'
import { refusal } from '../../errors.ts'
import { bracketed, elementString, readElements } from '../../gs1/elements.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import type { Wording } from './faults.ts'
import { encodeGtin, numberFix } from './gtin-number.ts'

const wording: Partial<Wording> = {
  character: (value) =>
    /[([]\d/.test(value) ? 'For any AI but (01), use databar-expanded.' : numberFix(value),
  value: () => ['its 14 digits must begin with 0 or 1', 'Use databar.'],
}

/** A DataBar that holds a GTIN and nothing else. */
function forGtin(
  names: Pick<TextSymbology, 'name' | 'title' | 'aliases'>,
  encoder: string,
): TextSymbology {
  const carrier = { title: names.title, encoder, length: 14, wording }
  return {
    ...names,
    kind: 'linear',
    options: ['check'],
    encode(value, settings, warn) {
      const number = value.replace(/^(\(01\)|\[01\])(?=.)/, '')
      const pattern = encodeGtin(carrier, number, settings, warn)
      return { look: LOOKS.databar, pattern, text: `(01)${pattern.text}` }
    },
  }
}

export const databar: TextSymbology = forGtin(
  {
    name: 'databar',
    title: 'GS1 DataBar',
    aliases: ['databaromni', 'databaromnidirectional', 'gs1databar', 'rss14'],
  },
  'databar_omni',
)

export const databarLimited: TextSymbology = forGtin(
  {
    name: 'databar-limited',
    title: 'GS1 DataBar Limited',
    aliases: ['gs1databarlimited', 'rsslimited'],
  },
  'databar_limited',
)

export const databarExpanded: TextSymbology = {
  name: 'databar-expanded',
  title: 'GS1 DataBar Expanded',
  aliases: ['gs1databarexpanded', 'rssexpanded'],
  kind: 'linear',
  options: [],
  encode(value, _, warn) {
    const elements = readElements(this.title, value, warn)
    const data = elementString(elements)
    const pattern = encodeBars('databar_expanded', data)
    if (pattern.kind === 'bars') return { look: LOOKS.databar, pattern, text: bracketed(elements) }
    if (pattern.status === 'character') {
      const cause = `it does not hold "${data[pattern.position]}"`
      throw refusal('invalid-character', this.title, value, cause, 'Use gs1-128 or gs1-datamatrix.')
    }
    const cause = `its ${data.length} characters do not fit in a symbol that holds 74 digits or about 41 capital letters`
    throw refusal('too-long', this.title, value, cause, 'Shorten it, or use gs1-datamatrix.')
  },
}
