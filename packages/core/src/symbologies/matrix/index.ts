import type { Symbology } from '../symbology.ts'

export const MATRIX_SYMBOLOGIES: readonly Symbology[] = []
