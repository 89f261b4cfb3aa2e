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
} from './encode-matrix.ts'
import { QR_ALTERNATIVES } from './qr.ts'
import type { Target } from './smallest.ts'
import { textType } from './text-type.ts'

/** The share of check words, in per cent. The standard recommends 23, and three words more. */
const ECC = { least: 5, recommended: 23, most: 95 }

function target(percent: number): Target {
  return { encoder: 'aztec', options: [percent, 0, 0], charsets: SINGLE_BYTE }
}

function readPercent(title: string, ecc: string | undefined): number {
  if (ecc === undefined) return ECC.recommended
  const percent = /^\d+%?$/.test(ecc) ? parseInt(ecc, 10) : NaN
  if (percent >= ECC.least && percent <= ECC.most) return percent
  const expects = `a whole percentage from ${ECC.least} to ${ECC.most}, such as ${ECC.recommended}`
  throw unsuitedOption(title, 'ecc', ecc, expects)
}

function alternatives(percent: number): Alternative[] {
  const lower = [50, 36, ECC.recommended, 10, ECC.least].filter((other) => other < percent)
  return [...lower.map((other): Alternative => [`ecc=${other}`, target(other)]), ...QR_ALTERNATIVES]
}

function encodeAztec(title: string, text: string, { ecc }: Settings, content: MatrixInput): Grid {
  const percent = readPercent(title, ecc)
  return encodeMatrix(title, text, content, target(percent), () => ({
    symbol: `the largest symbol with ecc=${percent}`,
    alternatives: alternatives(percent),
  }))
}

export const aztec: TextSymbology = textType(
  { name: 'aztec', title: 'Aztec Code', aliases: ['azteccode'], options: ['ecc', 'readerInit'] },
  (...call) => ({ look: LOOKS.matrix, pattern: encodeAztec(...call) }),
)
