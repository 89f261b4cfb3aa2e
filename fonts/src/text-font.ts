// Our fonts for text and for code, Inter and JetBrains Mono, cut down to the scripts that we
// promise. They are made when building.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import decompress from 'woff2-encoder/decompress'
import { OUR_FEATURES } from '../../packages/catalog/drawing/src/text/features.ts'
import { HarfBuzz } from '../../packages/catalog/drawing/src/text/harfbuzz.ts'
import { writeLatinTable } from '../../packages/catalog/drawing/src/text/latin-table.ts'
import { subsetFont } from '../../packages/catalog/drawing/src/text/subset.ts'

const HARFBUZZ = 'node_modules/harfbuzzjs/dist'
const INTER = 'node_modules/inter-ui/web'
const MONO = 'node_modules/@expo-google-fonts/jetbrains-mono'
const SOURCES = {
  text: join(INTER, 'Inter-Regular.woff2'),
  'text-bold': join(INTER, 'Inter-Bold.woff2'),
  mono: join(MONO, '400Regular/JetBrainsMono_400Regular.ttf'),
  'mono-bold': join(MONO, '700Bold/JetBrainsMono_700Bold.ttf'),
}

/** These fonts are not variable. */
const ANY_WEIGHT = 400

const RANGES = [
  [0x20, 0x24f], // Latin
  [0x259, 0x259], // The schwa of Azerbaijani
  [0x2b9, 0x36f], // Accents
  [0x370, 0x52f], // Greek and Cyrillic
  [0xe3f, 0xe3f], // The baht
  [0x1e00, 0x1eff], // More Latin, with Vietnamese
  [0x2000, 0x27bf], // Punctuation, currency signs, fractions, arrows, box drawing and other signs
] as const

function* codePoints(): Generator<number> {
  for (const [first, last] of RANGES) for (let code = first; code <= last; code++) yield code
}

/** Puts the fonts, and HarfBuzz to set them, into dist/drawing. */
export async function shipTextFont(dist: string): Promise<void> {
  const folder = join(dist, 'drawing')
  mkdirSync(folder, { recursive: true })
  const subsetter = new WebAssembly.Module(readFileSync(join(HARFBUZZ, 'harfbuzz-subset.wasm')))
  const shaper = new HarfBuzz(readFileSync(join(HARFBUZZ, 'harfbuzz.wasm')))
  for (const [name, file] of Object.entries(SOURCES)) {
    const whole = file.endsWith('.woff2')
      ? await decompress(readFileSync(file))
      : readFileSync(file)
    const font = subsetFont(subsetter, whole, { codePoints: codePoints(), features: OUR_FEATURES })
    if (!font) throw new Error(`HarfBuzz could not cut ${file}.`)
    writeFileSync(join(folder, `${name}.ttf`), font)
    if (!name.startsWith('text')) continue
    const table = writeLatinTable(shaper, shaper.open(font, 0, ANY_WEIGHT))
    writeFileSync(join(folder, `${name}.latin`), table)
  }
  const copied = {
    'text-LICENSE.txt': join(INTER, '../LICENSE.txt'),
    'mono-LICENSE.txt': join(MONO, 'LICENSE_FONT'),
    'harfbuzz.wasm': join(HARFBUZZ, 'harfbuzz.wasm'),
    'harfbuzz-subset.wasm': join(HARFBUZZ, 'harfbuzz-subset.wasm'),
    'harfbuzz-LICENSE.txt': join(HARFBUZZ, '../LICENSE'),
  }
  for (const [name, path] of Object.entries(copied)) {
    cpSync(path, join(folder, name), { dereference: true })
  }
}
