import { BarcodeError } from '../errors.ts'
import { suggest } from '../suggest.ts'
import { quote } from '../wording.ts'
import { SYMBOLOGIES } from './built-in.ts'
import { RARE_NAMES } from './rare-names.ts'
import type { Symbology } from './symbology.ts'

export { SYMBOLOGIES }

export const DEFAULT_TYPE = 'code128'

function fold(name: string): string {
  return name.toLowerCase().replace(/[\s!-/:-@[-`{-~]/g, '')
}

const byName = new Map<string, Symbology>()

/** A name that is taken keeps its meaning. */
export function addTypes(symbologies: readonly Symbology[]): void {
  for (const symbology of symbologies) {
    if (byName.has(fold(symbology.name))) continue
    byName.set(symbology.name, symbology)
    for (const name of [symbology.name, ...(symbology.aliases ?? [])]) {
      byName.set(fold(name), symbology)
    }
  }
}

addTypes(SYMBOLOGIES)

/** Finds a type by any of its names, ignoring case, spaces and punctuation. */
export function findSymbology(name: string): Symbology | undefined {
  return byName.get(name) ?? byName.get(fold(name))
}

/** As `findSymbology`, but refuses an unknown name with a suggestion. */
export function getSymbology(name: string): Symbology {
  const symbology = findSymbology(name)
  if (symbology) return symbology
  if (RARE_NAMES.split(/\s/).includes(fold(name))) {
    throw new BarcodeError(
      'unknown-type',
      `The type ${name} is encoded by the package bwip-js. Run npm install bwip-js, and add ` +
        "import 'quietzone/all-types' to your program.",
    )
  }
  const near = suggest(fold(name), byName.keys())
  const fix = near
    ? `Did you mean ${byName.get(near)!.name}?`
    : `The types are ${SYMBOLOGIES.map((known) => known.name).join(', ')}.`
  throw new BarcodeError('unknown-type', `There is no barcode type ${quote(name)}. ${fix}`)
}
