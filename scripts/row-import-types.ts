// TypeScript knows an import by a pattern with one star, which has to stand for the file's path. So
// the options after `?barcode` can be matched only by how they end, and each ending is declared.
import { readFileSync } from 'node:fs'
import { RARE_NAMES } from '../packages/core/src/symbologies/rare-names.ts'

const TYPE_NAMES = 'packages/core/src/options/type-names.ts'

/** The other endings that can be foreseen. A shop's export has the columns gtin and sku. */
const ENDINGS = `barcode drafts value=gtin value=sku empty=skip empty=blank on-error=skip
  on-error=warn duplicates=allow output=svg`

export function rowImportTypes(): string {
  const builtIn = readFileSync(TYPE_NAMES, 'utf8').match(/(?<=\| ')[\w-]+/g)!
  const types = [...builtIn, ...RARE_NAMES.split(/\s+/)].map((name) => `type=${name}`)
  return [...ENDINGS.split(/\s+/), ...types]
    .map((ending) => `declare module '*&${ending}' { export { default } from '*?barcode' }\n`)
    .join('')
}
