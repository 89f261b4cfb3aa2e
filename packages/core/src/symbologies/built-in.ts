import { LINEAR_SYMBOLOGIES } from './linear/index.ts'
import { MATRIX_SYMBOLOGIES } from './matrix/index.ts'
import { PAYLOAD_SYMBOLOGIES } from './payload/index.ts'
import type { Symbology } from './symbology.ts'

export const SYMBOLOGIES: readonly Symbology[] = [
  ...LINEAR_SYMBOLOGIES,
  ...MATRIX_SYMBOLOGIES,
  ...PAYLOAD_SYMBOLOGIES,
]
