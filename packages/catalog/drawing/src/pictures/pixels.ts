// A bitmap's pixels at the size at which it is printed: by sharp, or else by slower decoders.
import { onDemand } from '@quietzone/core/assets'
import { readBytes, withoutMetadata } from '@quietzone/project'
import type { Size } from '../paper.ts'
import { needsSharp, type Bitmap, type PictureFile } from './bitmap.ts'
import { convertToSrgb } from './profile.ts'
import { badPicture, damagedPicture, lacksSharp } from './refusal.ts'
import type { Pixels } from './worker/planes.ts'
import type { Scaling } from './worker/scale.ts'
import { startTask, type Pending } from './worker/start.ts'

/** Up to so many pixels, the plain decoders are done before sharp has started. */
const MOST_PLAIN_PIXELS = 250_000
/** A good photo on a white ground also looks suspect. Without sharp, a larger one takes seconds to check. */
const MOST_CHECKED_PIXELS = 1e6
/** An SVG is drawn with at most those of an A4 page at 300 dpi. */
const MOST_SVG_PIXELS = 9e6
/** Enough to learn that sharp can decode a picture. */
const TRIAL_SIZE: Size = { width: 16, height: 16 }

/** @throws {BarcodeError} If the file has gone since it was measured. */
export function bytesOf({ source, name }: Omit<PictureFile, 'sharp'>): Buffer {
  return typeof source === 'string' ? readBytes(source, name) : source
}

/** The whole pixels nearest to `wanted`. Only an SVG gains by having more than its own. */
export function sizeFor(bitmap: Bitmap, wanted: Size): Size {
  const isSvg = bitmap.format === 'SVG'
  const share = isSvg ? Math.min(1, Math.sqrt(MOST_SVG_PIXELS / (wanted.width * wanted.height))) : 1
  const side = (name: keyof Size): number =>
    Math.max(1, Math.min(Math.round(wanted[name] * share), isSvg ? Infinity : bitmap[name]))
  return { width: side('width'), height: side('height') }
}

/** What to ask of sharp, unless it is missing or would not help. */
export function scalingOf(bitmap: Bitmap, size: Size): Scaling | undefined {
  const { source, format, width, height } = bitmap
  const helps = needsSharp(bitmap) || bitmap.profile || width * height > MOST_PLAIN_PIXELS
  const sharp = helps && format !== 'SVG' && bitmap.sharp()
  return sharp ? { sharp, source, format, ...size } : undefined
}

/** @throws {BarcodeError} */
export function outputOf<Output>({ name }: Bitmap, pending: Pending<Output>): Output {
  const answer = pending.wait()
  if ('output' in answer) return answer.output
  if (answer.isLost) {
    const fix = 'Try again. If it lasts, install quietzone and sharp anew.'
    throw badPicture(name, `was not drawn, as ${answer.failure}`, fix, 'missing-picture')
  }
  const [cause] = answer.failure.trim().split('\n')
  throw badPicture(name, `cannot be drawn (${cause})`, 'Open it, and save it again as a PNG.')
}

function decodeAsStored(bytes: Buffer, { format }: Bitmap): Pixels {
  if (format === 'JPEG') return onDemand(import('./jpeg.ts')).decodeJpeg(bytes)
  return onDemand(import('./png.ts')).decodePng(bytes)
}

/**
 * Decodes a JPEG that may be damaged, while its row is still known.
 * @throws {BarcodeError}
 */
export function checkSuspect(bitmap: Bitmap): void {
  const { format, name } = bitmap
  const sharp = bitmap.sharp()
  if (!sharp) {
    if (bitmap.width * bitmap.height <= MOST_CHECKED_PIXELS) decode(bitmap)
    return
  }
  const source = withoutMetadata(bytesOf(bitmap))
  const answer = startTask('scale', { sharp, source, format, ...TRIAL_SIZE, isStrict: true }).wait()
  // The decoder also finds fault with files that are merely unusual.
  if ('failure' in answer && /corrupt|premature/i.test(answer.failure)) throw damagedPicture(name)
}

/**
 * All of its pixels, without sharp.
 * @throws {BarcodeError}
 */
export function decode(bitmap: Bitmap): Pixels {
  if (needsSharp(bitmap)) throw lacksSharp(bitmap)
  const bytes = bytesOf(bitmap)
  try {
    const pixels = decodeAsStored(bytes, bitmap)
    if (bitmap.profile) convertToSrgb(pixels.rgba, bitmap.profile)
    return pixels
  } catch {
    throw damagedPicture(bitmap.name)
  }
}

function drawSvg(bitmap: Bitmap, size: Size, isCrisp: boolean): Pixels {
  const { render } = onDemand(import('./svg/resvg.ts'))
  try {
    return render(bitmap.source.toString(), bitmap, size, isCrisp)
  } catch {
    throw damagedPicture(bitmap.name)
  }
}

/**
 * The pixels at about the `wanted` size, or else all of them. If `isCrisp`, the edges in an SVG
 * are not smoothed.
 * @throws {BarcodeError}
 */
export function pixelsOf(bitmap: Bitmap, wanted: Size, isCrisp = false): Pixels {
  const size = sizeFor(bitmap, wanted)
  if (bitmap.format === 'SVG') return drawSvg(bitmap, size, isCrisp)
  const scaling = scalingOf(bitmap, size)
  return scaling ? outputOf(bitmap, startTask('scale', scaling)) : decode(bitmap)
}
