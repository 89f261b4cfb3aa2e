import type { Symbology } from '../symbology.ts'
import { aztec } from './aztec.ts'
import { dataMatrix } from './datamatrix.ts'
import { microQr } from './micro-qr.ts'
import { pdf417 } from './pdf417.ts'
import { qr } from './qr.ts'
import { rmqr } from './rmqr.ts'

export const MATRIX_SYMBOLOGIES: readonly Symbology[] = [
  qr,
  dataMatrix,
  aztec,
  pdf417,
  microQr,
  rmqr,
]
