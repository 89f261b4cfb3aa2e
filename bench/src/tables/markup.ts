import { gzipSync } from 'node:zlib'
import { CASES } from '../cases.ts'
import { section, whole } from '../harness/markdown.ts'
import { LIBRARIES, renderAll } from '../libraries.ts'

const VALUES = 1000

/** A cell for each library, with the least in bold. */
function cells(sizes: (number | undefined)[]): string[] {
  const least = Math.min(...sizes.filter((size) => size !== undefined))
  return sizes.map((size) => {
    if (size === undefined) return '–'
    return size === least ? `**${whole(size)}**` : whole(size)
  })
}

export async function measure(): Promise<string> {
  const rawRows = []
  const gzippedRows = []
  for (const { type, title, values } of CASES) {
    const pages = []
    for (const library of LIBRARIES) {
      const markup = library.types[type] && (await renderAll(library, type, values(VALUES)))
      pages.push(markup && Buffer.from(markup.join('')))
    }
    const raw = pages.map((page) => page && page.length / VALUES)
    const gzipped = pages.map((page) => page && gzipSync(page).length / VALUES)
    rawRows.push([title, ...cells(raw)])
    gzippedRows.push([title, ...cells(gzipped)])
  }
  const head = ['Type', ...LIBRARIES.map(({ name }) => name)]
  const note = `Bytes per barcode, over a page of ${whole(VALUES)}`
  return [
    section('Markup', `${note}. The least is in bold.`, head, rawRows),
    section('Markup, gzipped', `${note} that is gzipped whole.`, head, gzippedRows),
  ].join('\n\n')
}
