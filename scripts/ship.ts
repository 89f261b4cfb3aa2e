// Puts into dist/ what the bundler does not: the stylesheet, the fonts and unbundled files.
import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { transform } from 'lightningcss'
import { generatedRules } from '../packages/core/src/styles/generated.ts'

const STYLESHEETS = ['packages/core/src/styles/barcode.css', 'packages/catalog/src/catalog.css']

/** The oldest browsers with container query units, as lightningcss writes versions. */
const TARGETS = { chrome: 105 << 16, firefox: 110 << 16, safari: 16 << 16, ios_saf: 16 << 16 }

export function ship(dist: string): void {
  const [barcodes, ...others] = STYLESHEETS.map((path) => readFileSync(path, 'utf8'))
  const css = [barcodes, generatedRules(), ...others]

  const { code } = transform({
    filename: 'style.css',
    code: Buffer.from(css.join('\n')),
    minify: true,
    targets: TARGETS,
  })
  writeFileSync(join(dist, 'style.css'), code)
  for (const font of globSync('fonts/*.woff*')) cpSync(font, join(dist, basename(font)))
  for (const folder of globSync('packages/*/ship')) cpSync(folder, dist, { recursive: true })
}
