import type { Symbology } from '../symbology.ts'
import { aztec } from './aztec.ts'
import { dataMatrix } from './datamatrix.ts'
import { pdf417 } from './pdf417.ts'
import { qr } from './qr.ts'

export { encodeDataMatrix } from './datamatrix.ts'
export { encodeQr } from './qr.ts'

export const MATRIX_SYMBOLOGIES: readonly Symbology[] = [qr, dataMatrix, aztec, pdf417]
