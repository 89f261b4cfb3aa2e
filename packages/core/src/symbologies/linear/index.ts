import type { Symbology } from '../symbology.ts'
import { code128 } from './code128.ts'
import { code39, code39Ascii } from './code39.ts'
import { ean13 } from './ean.ts'

export const LINEAR_SYMBOLOGIES: readonly Symbology[] = [code128, code39, code39Ascii, ean13]
