import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { either, quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { kanji } from './charsets.ts'
import {
  encodeMatrix,
  unsuitedOption,
  type Alternative,
  type MatrixInput,
} from './encode-matrix.ts'
import { QR_ALTERNATIVES } from './qr.ts'
import { ANY_RMQR } from './rmqr.ts'
import type { Target } from './smallest.ts'
import { textType, type MatrixSymbol } from './text-type.ts'

const LEVELS = ['L', 'M', 'Q']
const VERSIONS = [1, 2, 3, 4]
/** For each level, the first version that has it. */
const FIRST_VERSIONS = [1, 2, 4]
const LAST_MASK = 3

/** The highest level that the smallest symbol has room for. */
const FREE_LEVEL = -1
const ANY_VERSION = 0
const BEST_MASK = -1

function target(level: number, version: number, mask = BEST_MASK): Target {
  return { encoder: 'micro_qr', options: [level, version, mask], charsets: [kanji] }
}

function readVersion(title: string, { version }: Settings): number {
  if (version === undefined) return ANY_VERSION
  const number = Number(String(version).replace(/^M/, ''))
  if (VERSIONS.includes(number)) return number
  throw unsuitedOption(title, 'version', version, either(VERSIONS.map((known) => `M${known}`)))
}

function readLevel(title: string, { ecc }: Settings, version: number): number {
  if (ecc === undefined) return FREE_LEVEL
  const levels = LEVELS.filter((_, level) => !version || version >= FIRST_VERSIONS[level]!)
  if (levels.includes(ecc)) return LEVELS.indexOf(ecc)
  throw unsuitedOption(version ? `${title} M${version}` : title, 'ecc', ecc, either(levels))
}

/** The larger versions, the lower levels, then the larger types. */
function alternatives(level: number, version: number): Alternative[] {
  const larger = VERSIONS.filter((other) => version !== ANY_VERSION && other > version)
  const found = larger.map((other): Alternative => [`version=M${other}`, target(level, other)])
  for (let lower = level - 1; lower >= 0; lower--) {
    found.push([`ecc=${LEVELS[lower]}`, target(lower, version)])
  }
  return [...found, ['the type rmqr', ANY_RMQR], ...QR_ALTERNATIVES]
}

function microSymbol(
  title: string,
  text: string,
  settings: Settings,
  content: MatrixInput,
): MatrixSymbol {
  const { ecc, mask, charset, eci } = settings
  const version = readVersion(title, settings)
  const level = readLevel(title, settings, version)
  if (mask !== undefined && mask > LAST_MASK) {
    throw unsuitedOption(title, 'mask', mask, `from 0 to ${LAST_MASK}`)
  }
  if (content.spelling && !charset && eci !== false) {
    content.notify?.(
      'character-set',
      `${title} cannot say which character set ${quote(text)} is in, so readers must guess. ` +
        'Use the type rmqr or qr, or charset=utf-8 if yours guess right.',
    )
  }
  const unmarked = { ...content, eci: false }
  const pattern = encodeMatrix(title, text, unmarked, target(level, version, mask), () => ({
    symbol:
      (version ? `version M${version}` : 'the largest symbol') + (ecc ? ` with ecc=${ecc}` : ''),
    alternatives: alternatives(level, version),
  }))
  return { look: LOOKS.matrix, pattern }
}

export const microQr: TextSymbology = textType(
  {
    name: 'micro-qr',
    title: 'Micro QR Code',
    aliases: ['microqrcode'],
    options: ['ecc', 'version', 'mask'],
  },
  microSymbol,
)
