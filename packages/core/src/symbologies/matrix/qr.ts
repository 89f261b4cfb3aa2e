import type { Grid } from '../../bridge.ts'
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
import { checkLogo } from './logo.ts'
import type { Target } from './smallest.ts'
import { textType, type MatrixSymbol } from './text-type.ts'

const LEVELS = ['L', 'M', 'Q', 'H']
const MAX_VERSION = 40
const ANY_VERSION = 0
const BEST_MASK = -1

/** No Windows code pages: zbar, for one, reads a QR Code with their ECIs as other text. */
const CHARSETS = [...ISO_8859, kanji]

/** With `qr_logo` the level is a least one, which is raised until the symbol bears a logo. */
type Encoder = 'qr' | 'qr_logo'

function target(encoder: Encoder, level: number, version: number, mask = BEST_MASK): Target {
  return { encoder, options: [level, version, mask], charsets: CHARSETS }
}

/** The larger versions at this level, then the lower levels. */
function alternatives(encoder: Encoder, level: number, version: number): Alternative[] {
  const found: Alternative[] = []
  for (let lower = level; lower >= 0; lower--) {
    const ecc = lower === level ? [] : [`ecc=${LEVELS[lower]}`]
    if (version === ANY_VERSION) {
      if (lower < level) found.push([ecc.join(), target(encoder, lower, ANY_VERSION)])
      continue
    }
    for (let larger = version; larger <= MAX_VERSION; larger++) {
      found.push([[`version=${larger}`, ...ecc].join(' '), target(encoder, lower, larger)])
    }
  }
  if (encoder === 'qr_logo') found.push(['no logo', target('qr', level, version)])
  return found
}

function encodeWith(
  encoder: Encoder,
  title: string,
  text: string,
  { ecc = 'M', version = ANY_VERSION, mask, eci }: Settings,
  content: MatrixInput,
): Grid {
  const level = LEVELS.indexOf(ecc)
  if (level < 0) throw unsuitedOption(title, 'ecc', ecc, either(LEVELS))
  if (typeof version !== 'number') {
    const owner = version.startsWith('M') ? 'micro-qr' : 'rmqr'
    throw unsuitedOption(
      title,
      'version',
      version,
      `from 1 to ${MAX_VERSION}. For ${version}, use the type ${owner}`,
    )
  }
  const reading = eci === false ? { ...content, eci } : content
  return encodeMatrix(title, text, reading, target(encoder, level, version, mask), () => {
    const size = version ? `version ${version}` : 'the largest symbol'
    const demand =
      encoder === 'qr' ? `ecc=${ecc}` : 'a logo (which may use only half of its error correction)'
    return { symbol: `${size} with ${demand}`, alternatives: alternatives(encoder, level, version) }
  })
}

/** Encodes text as a QR Code, or refuses it in the name of the type titled `title`. */
export function encodeQr(
  title: string,
  text: string,
  settings: Settings,
  content: MatrixInput = {},
): Grid {
  return encodeWith('qr', title, text, settings, content)
}

/** As `encodeQr`, for the types that take a `logo`. */
export function qrSymbol(
  title: string,
  text: string,
  settings: Settings,
  content: MatrixInput = {},
): MatrixSymbol {
  const { logo } = settings
  if (!logo) return { look: LOOKS.qr, pattern: encodeQr(title, text, settings, content) }
  checkLogo(logo)
  const pattern = encodeWith('qr_logo', title, text, settings, content)
  const size = pattern.inset!
  const corner = (pattern.width - size) / 2
  return { look: LOOKS.qr, pattern, inset: { x: corner, y: corner, size, logo } }
}

export const qr: TextSymbology = textType(
  {
    name: 'qr',
    title: 'QR Code',
    aliases: ['qrcode'],
    options: ['ecc', 'version', 'mask', 'logo'],
  },
  qrSymbol,
)

/** The roomiest symbol there is, for other types to offer. */
export const QR_ALTERNATIVES: readonly Alternative[] = [
  ['the type qr', target('qr', LEVELS.indexOf('M'), ANY_VERSION)],
  ['the type qr with ecc=L', target('qr', LEVELS.indexOf('L'), ANY_VERSION)],
]
