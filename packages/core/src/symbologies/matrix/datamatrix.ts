import type { Grid } from '../../bridge.ts'
import { BarcodeError } from '../../errors.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import type { TextSymbology } from '../symbology.ts'
import { SINGLE_BYTE } from './charsets.ts'
import { encodeMatrix, type Content } from './encode-matrix.ts'
import { QR_ALTERNATIVES } from './qr.ts'
import type { Target } from './smallest.ts'
import { textType } from './text-type.ts'

const SQUARE: Target = {
  encoder: 'datamatrix',
  options: [0, 0, 0],
  charsets: SINGLE_BYTE,
}
const RECTANGLE: Target = { ...SQUARE, options: [1, 0, 0] }

/** Encodes text as a Data Matrix, or refuses it in the name of the type titled `title`. */
export function encodeDataMatrix(
  title: string,
  text: string,
  settings: Settings,
  content: Content = {},
): Grid {
  const rectangle = isRectangle(settings)
  return encodeMatrix(title, text, content, rectangle ? RECTANGLE : SQUARE, () => ({
    symbol: rectangle ? 'the largest rectangle' : 'the largest symbol',
    alternatives: [['shape=square', SQUARE], ...(content.gs1 ? [] : QR_ALTERNATIVES)],
  }))
}

/** bwip-js has separate types for rectangles, whose names end in "rectangular". */
function isRectangle({ type = '', shape }: Settings): boolean {
  const byName = /rectangular/i.test(type)
  if (byName && shape === 'square') {
    throw new BarcodeError(
      'invalid-option',
      `The type ${type} means shape=rectangle, but shape is square. Remove one.`,
    )
  }
  return byName || shape === 'rectangle'
}

export const dataMatrix: TextSymbology = textType(
  {
    name: 'datamatrix',
    title: 'Data Matrix',
    aliases: ['dm', 'ecc200', 'datamatrixrectangular'],
    options: ['shape'],
  },
  LOOKS.matrix,
  encodeDataMatrix,
)
