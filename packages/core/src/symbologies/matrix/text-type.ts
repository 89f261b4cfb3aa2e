import type { Grid } from '../../bridge.ts'
import type { Look } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import type { Content } from './encode-matrix.ts'

type Description = Pick<TextSymbology, 'name' | 'title' | 'aliases' | 'options'>
type Encoder = (title: string, text: string, settings: Settings, content: Content) => Grid

/** The registry entry of a matrix symbology that holds any text, as typed. */
export function textType(description: Description, look: Look, encoder: Encoder): TextSymbology {
  return {
    ...description,
    kind: 'matrix',
    options: [...description.options, 'charset'],
    encode(text, settings, warn) {
      if (text.startsWith('\ufeff')) {
        warn(`${quote(text)} begins with a byte-order mark, which some readers drop. Delete it.`)
      }
      const content = { anyCharset: settings.charset !== 'utf-8' }
      return { look, pattern: encoder(description.title, text, settings, content), text }
    },
  }
}
