import type { Grid } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import type { TextSymbology } from '../symbology.ts'
import { SINGLE_BYTE } from './charsets.ts'
import {
  encodeMatrix,
  unsuitedOption,
  type Alternative,
  type MatrixInput,
  type Limit,
} from './encode-matrix.ts'
import { QR_ALTERNATIVES } from './qr.ts'
import type { Target } from './smallest.ts'
import { textType } from './text-type.ts'

const MAX_COLUMNS = 30
const ANY_COLUMNS = 0
/** The standard recommends a level for each amount of data, up to this one. */
const RECOMMENDED_LEVEL = -1
const HIGHEST_RECOMMENDED = 5

function target(level: number, columns: number): Target {
  return { encoder: 'pdf417', options: [level, columns, 0], charsets: SINGLE_BYTE }
}

function readLevel(title: string, ecc: string | undefined): number {
  if (ecc === undefined) return RECOMMENDED_LEVEL
  if (/^[0-8]$/.test(ecc)) return Number(ecc)
  throw unsuitedOption(title, 'ecc', ecc, 'a level from 0 to 8')
}

/** More columns at this level, then the lower levels. */
function alternatives(level: number, columns: number): Alternative[] {
  const found: Alternative[] = []
  const fixed = columns !== ANY_COLUMNS
  for (let more = columns + 1; fixed && more <= MAX_COLUMNS; more++) {
    found.push([`columns=${more}`, target(level, more)])
  }
  const highest = level === RECOMMENDED_LEVEL ? HIGHEST_RECOMMENDED : level
  for (let lower = highest - 1; lower >= 0; lower--) {
    found.push([`ecc=${lower}`, target(lower, columns)])
    if (fixed) found.push([`ecc=${lower} without columns`, target(lower, ANY_COLUMNS)])
  }
  return [...found, ...QR_ALTERNATIVES]
}

function limit(level: number, columns: number): Limit {
  const ecc = level === RECOMMENDED_LEVEL ? 'the recommended ecc' : `ecc=${level}`
  return {
    symbol: `the largest symbol with ${columns ? `columns=${columns} and ` : ''}${ecc}`,
    alternatives: alternatives(level, columns),
  }
}

function encodePdf417(title: string, text: string, settings: Settings, content: MatrixInput): Grid {
  const { ecc, columns = ANY_COLUMNS } = settings
  const level = readLevel(title, ecc)
  return encodeMatrix(title, text, content, target(level, columns), () => limit(level, columns))
}

export const pdf417: TextSymbology = textType(
  { name: 'pdf417', title: 'PDF417', options: ['ecc', 'columns', 'readerInit'] },
  (...call) => ({ look: LOOKS.stacked, pattern: encodePdf417(...call) }),
)
