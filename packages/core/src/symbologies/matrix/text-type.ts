import type { Settings } from '../../options/types.ts'
import { quote } from '../../wording.ts'
import type { Encoded, TextSymbology } from '../symbology.ts'
import type { MatrixInput } from './encode-matrix.ts'
import { NOT_ASCII } from './smallest.ts'
import { chooseSpelling } from './spelling.ts'

/** A symbol that still lacks its human-readable line. */
export type MatrixSymbol = Pick<Encoded, 'look' | 'pattern' | 'inset'>

type Description = Pick<TextSymbology, 'name' | 'title' | 'aliases' | 'options'>
type Encoder = (
  title: string,
  text: string,
  settings: Settings,
  content: MatrixInput,
) => MatrixSymbol

/** The registry entry of a matrix symbology that holds any text, as typed. */
export function textType(description: Description, encoder: Encoder): TextSymbology {
  const { title } = description
  return {
    ...description,
    kind: 'matrix',
    options: [...description.options, 'charset', 'eci'],
    encode(text, settings, notify) {
      if (text[0] === '\ufeff') {
        notify(
          'stray-character',
          `${quote(text)} begins with a byte-order mark, which some readers drop. Delete it.`,
        )
      }
      const { eci, readerInit } = settings
      const content: MatrixInput = NOT_ASCII.test(text)
        ? { spelling: chooseSpelling(title, text, settings, notify), eci, readerInit, notify }
        : { ascii: true, readerInit }
      const { look, pattern, inset } = encoder(title, text, settings, content)
      return { look, pattern, inset, text }
    },
  }
}
