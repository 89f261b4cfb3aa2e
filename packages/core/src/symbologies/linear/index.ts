import type { Symbology } from '../symbology.ts'

export const LINEAR_SYMBOLOGIES: readonly Symbology[] = []
