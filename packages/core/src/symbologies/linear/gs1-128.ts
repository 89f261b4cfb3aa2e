import { encodeBars } from '../../bridge.ts'
import { refusal } from '../../errors.ts'
import { bracketed, elementString, readElements } from '../../gs1/elements.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { accept } from './faults.ts'

/** GS1's limit, which counts AIs and separators but not brackets. */
const MAX_CHARACTERS = 48

export const gs1128: TextSymbology = {
  name: 'gs1-128',
  title: 'GS1-128',
  aliases: ['ean128', 'ucc128', 'uccean128'],
  kind: 'linear',
  options: [],
  encode(value, _, warn) {
    const elements = readElements(this.title, value, warn)
    const data = elementString(elements)
    if (data.length > MAX_CHARACTERS) {
      throw refusal(
        'too-long',
        this.title,
        value,
        `it has ${data.length} data characters, and the most is ${MAX_CHARACTERS}`,
        'Split the AIs over two barcodes, or use gs1-datamatrix.',
      )
    }
    const pattern = accept(encodeBars('gs1_128', data), this.title, value, { holds: 'ASCII' })
    return { look: LOOKS.gs1128, pattern, text: bracketed(elements) }
  },
}
