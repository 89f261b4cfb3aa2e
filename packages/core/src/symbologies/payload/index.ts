import type { Symbology } from '../symbology.ts'

export const PAYLOAD_SYMBOLOGIES: readonly Symbology[] = []
