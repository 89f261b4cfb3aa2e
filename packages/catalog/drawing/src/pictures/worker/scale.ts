// Decodes and scales a picture with sharp.
import { createRequire } from 'node:module'
import { deflateSync } from 'node:zlib'
import type sharpType from 'sharp'
import { FileBuffer } from './file-buffer.ts'
import { planesOf, type Pixels, type Planes } from './planes.ts'

export interface Scaling {
  /** The path of the package. */
  sharp: string
  /** The path of the picture, or its bytes. */
  source: string | Uint8Array
  format: string
  width: number
  height: number
  /** Whether to fail at all that the decoder finds odd. */
  isStrict?: boolean
}

/** At 300 pixels to the inch, its loss is not seen on paper. */
const JPEG_QUALITY = 82
/** A photo that takes more is full of fine detail, which hides the loss of a lower quality. */
const BUSY = { bitsPerPixel: 2.2, qualities: [70, 55] }
/** A picture that a JPEG makes this many times smaller is a photo. Any other loses nothing. */
const PHOTO_GAIN = 3
/** One with fewer pixels has little to save, and is often printed so large that loss would show. */
const LEAST_PHOTO_PIXELS = 10_000
/** Under the time for which the caller waits. */
export const MOST_SECONDS = 40

/** Those that no task is using. */
const spareBuffers: FileBuffer[] = []

/** Ends when the last progressive picture has been decoded. */
let lastInTurn: Promise<unknown> = Promise.resolve()

/** A progressive picture is held whole while it is decoded, so only one is at a time. */
export function inTurn<Decoded>(decode: () => Promise<Decoded>): Promise<Decoded> {
  const decoded = lastInTurn.then(decode)
  lastInTurn = decoded.catch(() => {})
  return decoded
}

export function load(path: string): typeof sharpType {
  const sharp: typeof sharpType = createRequire(path)(path)
  // Its cache would keep a hundred megabytes for each progressive JPEG, which is never used again.
  sharp.cache(false)
  return sharp
}

export async function scale(scaling: Scaling): Promise<Pixels> {
  const { sharp, source, width, height, isStrict } = scaling
  const buffer = spareBuffers.pop() ?? new FileBuffer()
  // From bytes, sharp reads no other file.
  const bytes = typeof source === 'string' ? buffer.read(source) : source
  // The caller has checked a bitmap's size. Browsers are as lenient.
  const scaled = load(sharp)(bytes, {
    failOn: isStrict ? 'warning' : 'truncated',
    limitInputPixels: false,
  })
    .resize(width, height, { fit: 'fill' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .timeout({ seconds: MOST_SECONDS })
  const { isProgressive } = await scaled.metadata()
  const rgba = await (isProgressive ? inTurn(() => scaled.toBuffer()) : scaled.toBuffer())
  spareBuffers.push(buffer)
  return { width, height, rgba }
}

/** What is clear comes out black, which a JPEG would smear into the picture's edge. */
function whitenClear({ colours, components, opacity = new Uint8Array() }: Planes): void {
  opacity.forEach((share, at) => {
    if (share === 0) colours.fill(255, at * components, (at + 1) * components)
  })
}

/** The scaled picture for a PDF: a photo as a JPEG, and any other as it is. */
export async function pack(scaling: Scaling): Promise<Planes> {
  const planes = planesOf(await scale(scaling))
  whitenClear(planes)
  const { width, height, colours } = planes
  if (width * height < LEAST_PHOTO_PIXELS) return planes
  const channels = planes.components as 1 | 3
  const encode = (quality: number): Promise<Buffer> =>
    load(scaling.sharp)(colours, { raw: { width, height, channels } })
      .toColourspace(channels === 1 ? 'b-w' : 'srgb')
      .jpeg({ quality })
      .toBuffer()
  let jpeg = await encode(JPEG_QUALITY)
  const isPhoto =
    scaling.format === 'JPEG' ||
    deflateSync(colours, { level: 1 }).length > PHOTO_GAIN * jpeg.length
  if (!isPhoto) return planes
  for (const quality of BUSY.qualities) {
    if (8 * jpeg.length > BUSY.bitsPerPixel * width * height) jpeg = await encode(quality)
  }
  return { ...planes, colours: jpeg, isJpeg: true }
}
