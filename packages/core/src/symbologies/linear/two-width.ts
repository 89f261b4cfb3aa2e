import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { checkMode } from './check.ts'
import { accept, type Wording } from './faults.ts'

/** A type of narrow and wide elements, whose encoder has its name and takes `check` and `ratio`. */
export function twoWidth(
  names: Pick<TextSymbology, 'name' | 'title' | 'aliases'>,
  wording: Wording,
): TextSymbology {
  return {
    ...names,
    kind: 'linear',
    options: ['check', 'ratio'],
    encode(value, settings) {
      const result = encodeBars(names.name, value, checkMode(settings), settings.ratio ?? 3)
      const pattern = accept(result, names.title, value, wording)
      return { look: LOOKS.plain, pattern, text: pattern.text }
    },
  }
}
