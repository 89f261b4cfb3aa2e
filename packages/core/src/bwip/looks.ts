// The quiet zones and sizes of the rare types that are like none of ours.
import { LOOKS, type Look } from '@quietzone/core'

/** For a symbol that is always drawn as SVG, and so needs no class in the stylesheet. */
function drawn(quiet: number, module: Look['module'], screen: number): Look {
  return { name: 'drawn', rowHeight: 1, quiet: [quiet, quiet], module, screen, height: 0 }
}

/** Bars of 0.5 mm, 22 to the inch. The posts ask for different clear space at the ends. */
export function postal(clearMm: number): Look {
  return drawn(Math.ceil(clearMm / 0.5), { least: 0.47, target: 0.5, most: 0.55 }, 3)
}

/** ISO/IEC 16023 has one size: hexagons 0.88 mm apart. */
export const MAXICODE: Look = drawn(2, { least: 0.8, target: 0.88, most: 0.93 }, 6)
export const DOTS: Look = drawn(3, { least: 0.25, target: 0.5 }, 4)
export const COLOURS: Look = drawn(2, { least: 0.4, target: 0.625 }, 4)
export const TWO_TRACK: Look = drawn(6, { least: 0.8, target: 1, most: 1.2 }, 4)
/** A facing identification mark has bars of 1/32 in. */
export const FACING_MARK: Look = drawn(4, { least: 0.6, target: 0.794, most: 0.99 }, 3)

/** Rows of bars, as a grid of square modules. */
export const ROWS: Look = LOOKS.databarRows
