import { addTypes, BarcodeError } from '@quietzone/core'
import type { Library } from './library.ts'
import { RARE_TYPES } from './rare-types.ts'
import { toSymbology } from './symbology.ts'

export { RARE_TYPES }

/** Adds the types. `load` is called for each value, and may throw a `BarcodeError`. */
export function addBwipTypes(load: (type: string) => unknown): void {
  addTypes(RARE_TYPES.map((type) => toSymbology(type, () => load(type.name) as Library)))
}

function missing(type: string): BarcodeError {
  return new BarcodeError(
    'unknown-type',
    `The type ${type} is encoded by the package bwip-js, which is not installed. ` +
      'Run: npm install bwip-js',
  )
}

let library: unknown
let added = false

/** Adds the types for a plugin or a command, which loads bwip-js when the first of them is used. */
export function loadTypesOnDemand(createRequire: () => (name: string) => unknown): void {
  if (added) return
  added = true
  addBwipTypes((type) => {
    try {
      return (library ??= createRequire()('bwip-js'))
    } catch (error) {
      throw (error as { code?: string }).code === 'MODULE_NOT_FOUND' ? missing(type) : error
    }
  })
}
