import { encodeBars } from '../../bridge.ts'
import { refusal } from '../../errors.ts'
import { bracketed, elementString, readElements } from '../../gs1/elements.ts'
import { GS1_128_LENGTH, LOOKS, type Look } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { accept } from './faults.ts'

/** GS1's limit, which counts AIs and separators but not brackets. */
const MAX_CHARACTERS = 48
const QUIET = LOOKS.gs1128.quiet[0] + LOOKS.gs1128.quiet[1]

/** The look with the largest default module that keeps a symbol of this width within the limit. */
function lookFor(modules: number): Look {
  const fits = ({ module }: Look): boolean => modules * module.target <= GS1_128_LENGTH
  return [LOOKS.gs1128, LOOKS.gs1128Long].find(fits) ?? LOOKS.gs1128Longest
}

export const gs1128: TextSymbology = {
  name: 'gs1-128',
  title: 'GS1-128',
  aliases: ['ean128', 'ucc128', 'uccean128'],
  kind: 'linear',
  options: ['check'],
  encode(value, settings, notify) {
    const { module = 0 } = settings
    const elements = readElements(this.title, value, notify, settings)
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
    const modules = pattern.width + QUIET
    if (modules * module > GS1_128_LENGTH) {
      const most = Math.floor((GS1_128_LENGTH / modules) * 1000) / 1000
      notify(
        'symbol-size',
        `This GS1-128 is longer than the ${GS1_128_LENGTH}mm that GS1 allows. Use module=${most}mm or less, or split the AIs over two barcodes.`,
      )
    }
    return { look: lookFor(modules), pattern, text: bracketed(elements) }
  },
}
