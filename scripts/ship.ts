// Puts into dist/ what the bundler does not: the stylesheet, the fonts and unbundled files.
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { Features, transform } from 'lightningcss'
import { shipTextFont } from '../fonts/src/text-font.ts'
import { generatedRules } from '../packages/core/src/styles/generated.ts'
import { buildByType } from './by-type.ts'
import { PACKAGES } from './packages.ts'
import { rowImportTypes } from './row-import-types.ts'

const BARCODES = 'packages/core/src/styles/barcode.css'
const ENGINES = 'packages/core/src/styles/engines.css'

/** The oldest browsers with container query units, as lightningcss writes versions. */
const TARGETS = { chrome: 105 << 16, firefox: 110 << 16, safari: 16 << 16, ios_saf: 16 << 16 }

/** The package has no licence file, and the MPL asks that we say where the source is. */
const RESVG_NOTICE = `resvg.wasm is index_bg.wasm of @resvg/resvg-wasm, unchanged.
Its licence is the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source is at https://github.com/yisibl/resvg-js
`

function stylesheetsOf(name: string): string[] {
  const folder = PACKAGES.get(name)!
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
  return files.filter((file) => file.endsWith('.css')).map((file) => join(folder, file))
}

export async function ship(dist: string): Promise<void> {
  const layouts = ['catalog/cards', 'catalog', 'catalog/labels', 'catalog/drawing'].flatMap(
    stylesheetsOf,
  )
  const [barcodes, ...others] = [BARCODES, ENGINES, ...layouts].map((path) =>
    readFileSync(path, 'utf8'),
  )
  const css = [barcodes, generatedRules(), ...others]

  const { code } = transform({
    filename: 'style.css',
    code: Buffer.from(css.join('\n')),
    minify: true,
    targets: TARGETS,
    // It would add properties for light-dark(), which we do not use.
    exclude: Features.LightDark,
  })
  // It keeps the spaces inside functions that hold a var(), where only + and - need them.
  const tight = code.toString().replace(/(,) |(?<=[\d)]|px|em) ([*/]) /g, '$1$2')
  writeFileSync(join(dist, 'style.css'), tight)
  const fonts = readdirSync('fonts').filter((name) => /\.woff2?$/.test(name))
  for (const font of fonts) cpSync(join('fonts', font), join(dist, font))
  await shipTextFont(dist)
  const decoder = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm')
  cpSync(decoder, join(dist, 'zxing_reader.wasm'))
  cpSync(
    createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm'),
    join(dist, 'drawing/resvg.wasm'),
  )
  writeFileSync(join(dist, 'drawing/resvg-LICENSE.txt'), RESVG_NOTICE)
  const folders = Array.from(PACKAGES.values(), (folder) => join(folder, '../ship'))
  for (const folder of folders.filter(existsSync)) cpSync(folder, dist, { recursive: true })
  await buildByType(dist)
  appendFileSync(join(dist, 'client.d.ts'), rowImportTypes())
}
