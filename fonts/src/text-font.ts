// The font of labels: Inter, cut down to the scripts that we promise. It is made when building.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import decompress from 'woff2-encoder/decompress'
import { OUR_FEATURES } from '../../packages/catalog/drawing/src/text/features.ts'
import { subsetFont } from '../../packages/catalog/drawing/src/text/subset.ts'

const HARFBUZZ = 'node_modules/harfbuzzjs/dist'
const INTER = 'node_modules/inter-ui/web'
const WEIGHTS = { text: 'Inter-Regular.woff2', 'text-bold': 'Inter-Bold.woff2' }

const RANGES = [
  [0x20, 0x24f], // Latin
  [0x259, 0x259], // The schwa of Azerbaijani
  [0x2b9, 0x36f], // Accents
  [0x370, 0x52f], // Greek and Cyrillic
  [0xe3f, 0xe3f], // The baht
  [0x1e00, 0x1eff], // More Latin, with Vietnamese
  [0x2000, 0x27bf], // Punctuation, currency signs, fractions, arrows and other signs
] as const

function* codePoints(): Generator<number> {
  for (const [first, last] of RANGES) for (let code = first; code <= last; code++) yield code
}

/** Puts the font, and HarfBuzz to set it, into dist/drawing. */
export async function shipTextFont(dist: string): Promise<void> {
  const folder = join(dist, 'drawing')
  mkdirSync(folder, { recursive: true })
  const subsetter = new WebAssembly.Module(readFileSync(join(HARFBUZZ, 'harfbuzz-subset.wasm')))
  for (const [name, file] of Object.entries(WEIGHTS)) {
    const whole = await decompress(readFileSync(join(INTER, file)))
    const font = subsetFont(subsetter, whole, { codePoints: codePoints(), features: OUR_FEATURES })
    if (!font) throw new Error(`HarfBuzz could not cut ${file}.`)
    writeFileSync(join(folder, `${name}.ttf`), font)
  }
  const copied = {
    'text-LICENSE.txt': join(INTER, '../LICENSE.txt'),
    'harfbuzz.wasm': join(HARFBUZZ, 'harfbuzz.wasm'),
    'harfbuzz-subset.wasm': join(HARFBUZZ, 'harfbuzz-subset.wasm'),
    'harfbuzz-LICENSE.txt': join(HARFBUZZ, '../LICENSE'),
  }
  for (const [name, path] of Object.entries(copied)) {
    cpSync(path, join(folder, name), { dereference: true })
  }
}
