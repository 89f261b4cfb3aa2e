import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { either } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { ISO_8859, kanji } from './charsets.ts'
import {
  encodeMatrix,
  unsuitedOption,
  type Alternative,
  type MatrixInput,
} from './encode-matrix.ts'
import { QR_ALTERNATIVES } from './qr.ts'
import type { Target } from './smallest.ts'
import { textType, type MatrixSymbol } from './text-type.ts'

/** In modules. 0 is any. */
type Size = readonly [height: number, width: number]

const LEVELS = { M: 1, H: 3 }
/** H where the smallest symbol has room for it, and otherwise M. */
const FREE_LEVEL = -1
const ANY_SIZE: Size = [0, 0]

const HEIGHTS = [7, 9, 11, 13, 15, 17]
const WIDTHS = [43, 59, 77, 99, 139]
const CHARSETS = [...ISO_8859, kanji]

const widthsAt = (height: number): number[] =>
  height === 11 || height === 13 ? [27, ...WIDTHS] : WIDTHS
const nameOf = ([height, width]: Size): string => (width ? `R${height}x${width}` : `R${height}`)

function target(level: number, [height, width]: Size): Target {
  return { encoder: 'rmqr', options: [level, height, width], charsets: CHARSETS }
}

export const ANY_RMQR: Target = target(FREE_LEVEL, ANY_SIZE)

function readLevel(title: string, { ecc }: Settings): number {
  if (ecc === undefined) return FREE_LEVEL
  if (ecc === 'M' || ecc === 'H') return LEVELS[ecc]
  throw unsuitedOption(title, 'ecc', ecc, either(Object.keys(LEVELS)))
}

/** `R7x43`, or `R7` for that height and the least width. */
function readSize(title: string, { version }: Settings): Size {
  if (version === undefined) return ANY_SIZE
  const [, rows = 0, columns = 0] = /^R(\d+)(?:x([1-9]\d*))?$/.exec(String(version)) ?? []
  const [height, width] = [Number(rows), Number(columns)]
  if (!HEIGHTS.includes(height)) {
    const heights = either(HEIGHTS.map((known) => `R${known}`))
    throw unsuitedOption(
      title,
      'version',
      version,
      `a height (${heights}), or a size such as R7x43`,
    )
  }
  if (width === 0 || widthsAt(height).includes(width)) return [height, width]
  const sizes = widthsAt(height).map((known) => nameOf([height, known]))
  throw unsuitedOption(title, 'version', version, `one of its sizes, such as ${either(sizes)}`)
}

/** Wider sizes, higher ones, the lower level, then QR Code. */
function alternatives(level: number, [height, width]: Size): Alternative[] {
  const sizes = HEIGHTS.filter((other) => height > 0 && other >= height).flatMap((other) =>
    (width ? widthsAt(other) : [0]).map((across): Size => [other, across]),
  )
  return [
    ...sizes.map((size): Alternative => [`version=${nameOf(size)}`, target(level, size)]),
    ['ecc=M', target(LEVELS.M, [height, width])],
    ...QR_ALTERNATIVES,
  ]
}

function rmqrSymbol(
  title: string,
  text: string,
  settings: Settings,
  content: MatrixInput,
): MatrixSymbol {
  const { ecc, version } = settings
  const level = readLevel(title, settings)
  const size = readSize(title, settings)
  const pattern = encodeMatrix(title, text, content, target(level, size), () => ({
    symbol:
      (version ? `version ${version}` : 'the largest symbol') + (ecc ? ` with ecc=${ecc}` : ''),
    alternatives: alternatives(level, size),
  }))
  return { look: LOOKS.matrix, pattern }
}

export const rmqr: TextSymbology = textType(
  {
    name: 'rmqr',
    title: 'rMQR Code',
    aliases: ['rectangularmicroqrcode'],
    options: ['ecc', 'version'],
  },
  rmqrSymbol,
)
