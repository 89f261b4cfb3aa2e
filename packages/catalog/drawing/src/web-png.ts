// One symbol as the picture of an `<img>`.
import {
  badOption,
  isFixed,
  leastPixels,
  MM_PER_INCH,
  MM_PER_PX,
  settle,
  type Barcode,
  type Notice,
  type PngPainter,
} from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { writePng } from './raster/png.ts'
import { drawBarcode } from './single.ts'

/** Dots to a CSS pixel. A dense screen shows each, and a plain one halves them without blur. */
const DENSITY = 2

/** In mm. A module is whole pixels, unless its standard allows one size alone. */
function moduleOnScreen({ module, encoded: { look } }: Barcode): number {
  if (module === undefined) return look.screen * MM_PER_PX
  if (isFixed(look)) return module
  return Math.max(leastPixels(look), Math.round(module / MM_PER_PX)) * MM_PER_PX
}

/** A cell or a stranger's document may name the logo, so only one that has been read is taken. */
function checkLogo({ encoded }: Barcode): void {
  const logo = encoded.inset?.logo
  if (logo === undefined || /^data:/i.test(logo)) return
  throw badOption(
    'A PNG has its logo inside it. Give logo the relative path of a file, or a data: address.',
  )
}

/** Node's own compression gives other bytes on other processors, and these files are committed. */
function deflateAlike(rows: Uint8Array): Uint8Array {
  return onDemand(import('./raster/deflate.ts')).zlibSync(rows)
}

export const paintWebPng: PngPainter = (barcode) => {
  checkLogo(barcode)
  const module = moduleOnScreen(barcode)
  const notices: Notice[] = []
  const { fonts, pages } = drawBarcode({ ...barcode, module }, (code, message) =>
    notices.push({ code, message }),
  )
  settle(notices, barcode.settings.accept)
  const page = pages[0]!
  // The figure's height is rounded, so a sliver over a whole pixel is not another.
  const pixels = (length: number): number => Math.ceil(length / MM_PER_PX - 0.01)
  const [width, height] = [pixels(page.width), pixels(page.height)]
  const whole = { ...page, width: width * MM_PER_PX, height: height * MM_PER_PX }
  const dpi = Math.round((DENSITY * MM_PER_INCH) / MM_PER_PX)
  const bytes = writePng(whole, { fonts, dpi }, deflateAlike)
  const src =
    barcode.publish?.(bytes) ?? `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`
  return { src, width, height }
}
