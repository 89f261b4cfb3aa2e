import type { Bars, Grid } from './bridge.ts'
import { addonStart } from './extent.ts'
import { withCode } from './notice.ts'
import type { Barcode } from './prepare.ts'

/** A symbol as data, for drawing it yourself. */
export interface EncodedBarcode {
  /** The type's canonical name. */
  type: string
  /** The human-readable line. */
  text: string
  /** In modules, without quiet zones or bearer bars. */
  width: number
  /** 1 for a linear symbol (2 for POSTNET: tall bars, then all bars). PDF417 counts each row once. */
  height: number
  /** Row-major, `width × height`, 1 for dark. */
  modules: Uint8Array
  /** What could be better, such as colours that scan poorly. Each ends in its code. */
  warnings: string[]
}

function fillBars(modules: Uint8Array, { runs }: Bars, start: number): void {
  let x = start
  runs.forEach((run, index) => {
    if (index % 2 === 0) modules.fill(1, x, x + run)
    x += run
  })
}

/** 1 if the module is dark, else 0. */
export function moduleAt({ rows, stride }: Grid, x: number, y: number): number {
  return (rows[y * stride + (x >> 5)]! >>> (x & 31)) & 1
}

export function toModules({ symbology, encoded, notices }: Barcode): EncodedBarcode {
  const { pattern, addon } = encoded
  const width = addon ? addonStart(encoded) + addon.width : pattern.width
  const height = pattern.kind === 'grid' ? pattern.height : 1
  const modules = new Uint8Array(width * height)
  if (pattern.kind === 'bars') {
    fillBars(modules, pattern, 0)
    if (addon) fillBars(modules, addon, addonStart(encoded))
  } else {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) modules[y * width + x] = moduleAt(pattern, x, y)
    }
  }
  const text = addon ? `${encoded.text} ${addon.text}` : encoded.text
  return { type: symbology.name, text, width, height, modules, warnings: notices.map(withCode) }
}
