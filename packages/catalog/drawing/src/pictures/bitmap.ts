// A picture that is painted as pixels. Layout needs only its size, so a bitmap does not hold its
// file: that is read again, and decoded, when it is painted.
import { identifyBitmap, type BitmapFormat } from '@quietzone/project'
import { IDENTITY, multiply, placing, type Matrix } from '../geometry.ts'
import { changesColours } from './profile.ts'
import { badPicture, damagedPicture } from './refusal.ts'
import { howToGetSharp } from './sharp.ts'

export interface PictureFile {
  /** What messages begin with, such as 'The picture "logo.svg"'. */
  name: string
  /** Its path, or its bytes if it has none. */
  source: string | Buffer
  /** The path of the package sharp, if it is installed. Asking loads it. */
  sharp(): string | undefined
}

export interface Bitmap extends PictureFile {
  /** An SVG has as many pixels as are asked for. */
  format: BitmapFormat['name'] | 'SVG'
  width: number
  height: number
  /** Turns the unit square so that the picture stands as the camera was held. */
  orientation: Matrix
  /** Its ICC profile, if its colours are RGB and are not sRGB. */
  profile?: Buffer | undefined
  /** It may be damaged, which only decoding it can tell. */
  isSuspect?: boolean | undefined
}

/** Our own decoders hold every pixel at once, and sharp does not. */
const MOST_PIXELS = { plain: 50e6, sharp: 250e6 }

/** By the number that Exif gives, from 1. */
const ORIENTATIONS: readonly Matrix[] = [
  IDENTITY,
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
]

/** A bitmap's size when it stands upright, and the matrix that takes its unit square there. */
export function standing(bitmap: Bitmap): { width: number; height: number; matrix: Matrix } {
  const { orientation } = bitmap
  const sideways = orientation[0] === 0
  const [width, height] = sideways ? [bitmap.height, bitmap.width] : [bitmap.width, bitmap.height]
  return { width, height, matrix: multiply(placing(0, 0, width, height), orientation) }
}

export function needsSharp({ format }: Bitmap): boolean {
  return format !== 'PNG' && format !== 'JPEG' && format !== 'SVG'
}

/**
 * The bitmap, if the file is one.
 * @throws {BarcodeError} If it is damaged or too large.
 */
export function readBitmap(bytes: Buffer, file: PictureFile): Bitmap | undefined {
  const { format, header } = identifyBitmap(bytes) ?? {}
  if (!format) return undefined
  if (!header) throw damagedPicture(file.name)
  const { width, height, orientation = 1, profile, isSuspect } = header
  const pixels = width * height
  const most = pixels > MOST_PIXELS.plain && file.sharp() ? MOST_PIXELS.sharp : MOST_PIXELS.plain
  if (pixels === 0 || pixels > most) {
    const more =
      pixels > most && pixels <= MOST_PIXELS.sharp
        ? ` More need the package sharp. ${howToGetSharp()}`
        : ''
    const fix = `Use one with at least one, and at most ${most / 1e6} million.${more}`
    const code = more ? 'needs-sharp' : 'damaged-picture'
    throw badPicture(file.name, `has ${width} × ${height} pixels`, fix, code)
  }
  return {
    ...file,
    format,
    width,
    height,
    orientation: ORIENTATIONS[orientation - 1] ?? IDENTITY,
    profile: profile && changesColours(profile) ? profile : undefined,
    isSuspect,
  }
}
