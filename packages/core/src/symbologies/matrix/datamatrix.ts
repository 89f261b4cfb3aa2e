import type { Grid } from '../../bridge.ts'
import { badOption, BarcodeError } from '../../errors.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { either } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { SINGLE_BYTE } from './charsets.ts'
import { EXTENDED, RECTANGLES, rowsAndColumns, SQUARES } from './datamatrix-sizes.ts'
import {
  encodeMatrix,
  unsuitedOption,
  type Alternative,
  type MatrixInput,
} from './encode-matrix.ts'
import { QR_ALTERNATIVES } from './qr.ts'
import type { Target } from './smallest.ts'
import { textType } from './text-type.ts'

const SQUARE: Target = { encoder: 'datamatrix', options: [0, 0, 0], charsets: SINGLE_BYTE }
const RECTANGLE: Target = { ...SQUARE, options: [1, 0, 0] }
/** The extended rectangles too. Older scanners do not read them, so they must be asked for. */
const ANY_RECTANGLE: Target = { ...SQUARE, options: [2, 0, 0] }

const fixed = (size: string): Target => ({ ...SQUARE, options: [0, ...rowsAndColumns(size)] })

function conflict(first: string, second: string): BarcodeError {
  return badOption(`${first}, but ${second}. Remove one.`)
}

function checkSize(title: string, size: string): void {
  const all = [...SQUARES, ...RECTANGLES, ...EXTENDED]
  if (all.includes(size)) return
  const [rows, columns] = rowsAndColumns(size)
  const turned = `${columns}x${rows}`
  if (all.includes(turned)) throw unsuitedOption(title, 'size', size, `rows by columns: ${turned}`)
  const known = rows === columns ? SQUARES : [...RECTANGLES, ...EXTENDED]
  throw unsuitedOption(title, 'size', size, `one of its sizes: ${either(known)}`)
}

/** bwip-js has separate types for rectangles, with "rectangular" in their names. */
function chooseTarget(title: string, { type = '', shape, size }: Settings): Target {
  const byName = /rectangular/i.test(type)
  if (byName && shape === 'square') {
    throw conflict(`The type ${type} means shape=rectangle`, 'shape is square')
  }
  const wanted = byName ? 'rectangle' : shape
  if (size === undefined) {
    if (wanted !== 'rectangle') return SQUARE
    return /extension/i.test(type) ? ANY_RECTANGLE : RECTANGLE
  }
  checkSize(title, size)
  const actual = SQUARES.includes(size) ? 'square' : 'rectangle'
  if (wanted && wanted !== actual) {
    throw conflict(
      `The size ${size} is a ${actual}`,
      byName ? `the type is ${type}` : `shape is ${shape}`,
    )
  }
  return fixed(size)
}

/** Larger sizes of the same shape, then squares. */
function alternatives(target: Target, { size }: Settings): Alternative[] {
  const sized = (other: string): Alternative => [`size=${other}`, fixed(other)]
  if (size !== undefined) {
    const extended = EXTENDED.includes(size) ? EXTENDED : []
    return [...(SQUARES.includes(size) ? [] : [...extended, ...RECTANGLES]), ...SQUARES].map(sized)
  }
  const extended = (target === RECTANGLE ? EXTENDED : []).map((other): Alternative => [
    `shape=square, or size=${other} if your scanners read extended rectangles`,
    fixed(other),
  ])
  return [...extended, ['shape=square', SQUARE]]
}

/** Encodes text as a Data Matrix, or refuses it in the name of the type titled `title`. */
export function encodeDataMatrix(
  title: string,
  text: string,
  settings: Settings,
  content: MatrixInput = {},
): Grid {
  const target = chooseTarget(title, settings)
  return encodeMatrix(title, text, content, target, () => {
    const largest = target === SQUARE ? 'the largest symbol' : 'the largest rectangle'
    return {
      symbol: settings.size ? `size ${settings.size}` : largest,
      alternatives: [...alternatives(target, settings), ...(content.gs1 ? [] : QR_ALTERNATIVES)],
    }
  })
}

export const dataMatrix: TextSymbology = textType(
  {
    name: 'datamatrix',
    title: 'Data Matrix',
    aliases: ['dm', 'ecc200', 'datamatrixrectangular', 'datamatrixrectangularextension'],
    options: ['shape', 'size', 'readerInit'],
  },
  (...call) => ({ look: LOOKS.matrix, pattern: encodeDataMatrix(...call) }),
)
