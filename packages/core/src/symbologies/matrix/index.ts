import type { Symbology } from '../symbology.ts'
import { dataMatrix } from './datamatrix.ts'
import { qr } from './qr.ts'

export { encodeDataMatrix } from './datamatrix.ts'
export { encodeQr } from './qr.ts'

export const MATRIX_SYMBOLOGIES: readonly Symbology[] = [qr, dataMatrix]
