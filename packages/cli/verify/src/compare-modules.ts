// For a type that the decoder does not know: whether the pixels show the modules of the markup.
import type { Rows } from './glyphs.ts'
import { extremes, turned, type GreyImage } from './grey-image.ts'

/** In modules: how far an edge may lie from its place. */
const EDGE_TOLERANCE = 0.5
/** The share of the plainly dark and plainly light spots that may be otherwise. */
const SPOT_TOLERANCE = 0.01
/** In the model's pixels: its edge, where the picture may show a little of the page. */
const RIM = 8

function threshold(picture: GreyImage): number {
  const [darkest, lightest] = extremes(picture)
  return (darkest + lightest) / 2
}

/** Where each dark run begins and ends. One that touches the picture's side is the page around it. */
function edges(length: number, isDark: (at: number) => boolean): number[] {
  const found: number[] = []
  for (let at = 1; at < length; at++) if (isDark(at) !== isDark(at - 1)) found.push(at)
  return found.slice(isDark(0) ? 1 : 0, isDark(length - 1) ? -1 : undefined)
}

function areAlike(wanted: number[], seen: number[]): boolean {
  if (wanted.length !== seen.length) return false
  const module = (seen.at(-1)! - seen[0]!) / (wanted.at(-1)! - wanted[0]!)
  return wanted.every(
    (edge, index) =>
      Math.abs((seen[index]! - seen[0]!) / module - (edge - wanted[0]!)) <= EDGE_TOLERANCE,
  )
}

function hasRowsUpright(picture: GreyImage, wanted: number[][]): boolean {
  const { width, height, grey } = picture
  const middle = threshold(picture)
  let next = 0
  for (let y = 0; y < height && next < wanted.length; y++) {
    const seen = edges(width, (x) => grey[y * width + x]! < middle)
    if (areAlike(wanted[next]!, seen)) next++
  }
  return next === wanted.length
}

/** Whether lines across the picture meet each of the rows in turn, whichever way up it is. */
export function showsRows(picture: GreyImage, rows: Rows): boolean {
  const distinct = rows.filter((row, index) => row.includes('1') && row !== rows[index - 1])
  const wanted = distinct.map((row) => edges(row.length + 2, (at) => row[at - 1] === '1'))
  for (let turns = 0, view = picture; turns < 4; turns++, view = turned(view)) {
    if (wanted.length > 0 && hasRowsUpright(view, wanted)) return true
  }
  return false
}

/** Whether the picture is dark and light where the model, stretched over it, is black and white. */
export function showsModel(picture: GreyImage, model: GreyImage): boolean {
  const middle = threshold(picture)
  const { width, height, grey } = model
  const tally = { 0: { all: 0, wrong: 0 }, 255: { all: 0, wrong: 0 } }
  const around = [-2, 2, -2 * width, 2 * width]
  for (let y = RIM; y < height - RIM; y++) {
    const row = Math.floor(((y + 0.5) * picture.height) / height) * picture.width
    for (let x = RIM, at = y * width + RIM; x < width - RIM; x++, at++) {
      const value = grey[at]
      if ((value !== 0 && value !== 255) || around.some((step) => grey[at + step] !== value))
        continue
      const isDark = picture.grey[row + Math.floor(((x + 0.5) * picture.width) / width)]! < middle
      tally[value].all++
      if (isDark !== (value === 0)) tally[value].wrong++
    }
  }
  return Object.values(tally).every(({ all, wrong }) => all > 0 && wrong <= all * SPOT_TOLERANCE)
}
