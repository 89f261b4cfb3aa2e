import { captionPieces, fullHeight, fullWidth, type Barcode } from '@quietzone/core'

/** A cache by shape holds at most so many. Values of every length would each add one. */
export const MOST_SHAPES = 2000

/** Everything about a barcode that its size depends on. */
export function shapeOf(barcode: Barcode): string {
  const { encoded, settings, symbology } = barcode
  const { text, module, height, dpi, rotate, reduce } = settings
  const shown = typeof text === 'string' ? text : encoded.text
  const isPlain = /^[!-'*-~]*$/.test(shown)
  const caption = isPlain ? shown.length : captionPieces(barcode).join('\n').replace(/\w/g, '0')
  const size = `${fullWidth(encoded)} ${fullHeight(encoded)} ${encoded.look.module.least}`
  const asked = `${typeof text === 'string' || text} ${module} ${height} ${dpi} ${rotate} ${reduce}`
  return `${symbology.name} ${encoded.look.name} ${size} ${asked} ${!encoded.heading} ${caption}`
}
