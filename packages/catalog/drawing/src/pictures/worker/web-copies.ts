// Smaller copies of a photo for a web page, by sharp.
import { inTurn, load, MOST_SECONDS } from './scale.ts'

export interface Copying {
  /** The path of the package. */
  sharp: string
  bytes: Uint8Array
  /** From the least to the greatest. */
  widths: number[]
}

/** More effort takes twice the time, and saves a few percent. */
const WEBP = { quality: 78, effort: 2 }

/** An upright sRGB WebP without metadata for each width. A picture that moves gets none. */
export async function webCopies({ sharp: path, bytes, widths }: Copying): Promise<Uint8Array[]> {
  const sharp = load(path)
  // The caller has checked its size.
  const largest = sharp(bytes, { failOn: 'truncated', limitInputPixels: false })
    .rotate()
    .resize(widths.at(-1))
    .toColourspace('srgb')
    .raw()
    .timeout({ seconds: MOST_SECONDS })
  const { isProgressive, pages = 1 } = await largest.metadata()
  if (pages > 1) return []
  const decode = () => largest.toBuffer({ resolveWithObject: true })
  const { data, info } = await (isProgressive ? inTurn(decode) : decode())
  const raw = { width: info.width, height: info.height, channels: info.channels }
  return Promise.all(
    widths.map((width) => sharp(data, { raw }).resize(width).webp(WEBP).toBuffer()),
  )
}
