import type { Grid } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { either } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { ISO_8859, kanji } from './charsets.ts'
import { badEcc, encodeMatrix, type Alternative, type Content } from './encode-matrix.ts'
import type { Target } from './smallest.ts'
import { textType } from './text-type.ts'

const LEVELS = ['L', 'M', 'Q', 'H']
const MAX_VERSION = 40
const ANY_VERSION = 0
const BEST_MASK = -1

/** No Windows code pages: zbar, for one, reads a QR Code with their ECIs as other text. */
const CHARSETS = [...ISO_8859, kanji]

function target(level: number, version: number, mask = BEST_MASK): Target {
  return { encoder: 'qr', options: [level, version, mask], charsets: CHARSETS }
}

/** The larger versions at this level, then the lower levels. */
function alternatives(level: number, version: number): Alternative[] {
  const found: Alternative[] = []
  for (let lower = level; lower >= 0; lower--) {
    const ecc = lower === level ? [] : [`ecc=${LEVELS[lower]}`]
    if (version === ANY_VERSION) {
      if (lower < level) found.push([ecc.join(), target(lower, ANY_VERSION)])
      continue
    }
    for (let larger = version; larger <= MAX_VERSION; larger++) {
      found.push([[`version=${larger}`, ...ecc].join(' '), target(lower, larger)])
    }
  }
  return found
}

/** Encodes text as a QR Code, or refuses it in the name of the type titled `title`. */
export function encodeQr(
  title: string,
  text: string,
  { ecc = 'M', version = ANY_VERSION, mask }: Settings,
  content: Content = {},
): Grid {
  const level = LEVELS.indexOf(ecc)
  if (level < 0) throw badEcc(title, ecc, either(LEVELS))
  return encodeMatrix(title, text, content, target(level, version, mask), () => ({
    symbol: `${version ? `version ${version}` : 'the largest symbol'} with ecc=${ecc}`,
    alternatives: alternatives(level, version),
  }))
}

export const qr: TextSymbology = textType(
  { name: 'qr', title: 'QR Code', aliases: ['qrcode'], options: ['ecc', 'version', 'mask'] },
  LOOKS.qr,
  encodeQr,
)

/** The roomiest symbol there is, for other types to offer. */
export const QR_ALTERNATIVES: readonly Alternative[] = [
  ['the type qr', target(LEVELS.indexOf('M'), ANY_VERSION)],
  ['the type qr with ecc=L', target(LEVELS.indexOf('L'), ANY_VERSION)],
]
