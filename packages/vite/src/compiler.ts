// A build that meets no barcode loads nothing that finds or draws one.
import { onDemand } from '@quietzone/core/assets'
import type * as Parts from './compiler-parts.ts'

export const compiler = (): typeof Parts => onDemand(import('./compiler-parts.ts'))
