import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { section, whole } from '../harness/markdown.ts'

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0)

export function measure(): string {
  const wasm = readFileSync(new URL('../../../wasm/quietzone.wasm', import.meta.url))
  const stylesheet = new URL(import.meta.resolve('quietzone/style.css'))
  const css = readFileSync(stylesheet)
  const woff2 = [...new Set(css.toString().match(/[\w-]+\.woff2/g))]
  const fonts = sum(woff2.map((name) => readFileSync(new URL(name, stylesheet)).length))
  const gzippedCss = gzipSync(css).length
  return section(
    'Sizes',
    'Bytes. WOFF2 is compressed already, and a page fetches only the fonts that it uses.',
    ['File', 'Raw', 'Compressed'],
    [
      ['WebAssembly, at build time only', whole(wasm.length), whole(gzipSync(wasm).length)],
      ['Stylesheet', whole(css.length), whole(gzippedCss)],
      [`${woff2.length} WOFF2 fonts`, whole(fonts), whole(fonts)],
      ['Stylesheet and fonts', whole(css.length + fonts), whole(gzippedCss + fonts)],
    ],
  )
}
