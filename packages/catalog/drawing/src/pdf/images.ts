// The bitmaps of a PDF. Each is written once, after the last page, when its largest size is known.
import { MM_PER_INCH } from '@quietzone/core'
import { identifyBitmap, withoutMetadata } from '@quietzone/project'
import { placing, type Matrix } from '../geometry.ts'
import type { Size } from '../paper.ts'
import { needsSharp, type Bitmap } from '../pictures/bitmap.ts'
import { bytesOf, decode, outputOf, pixelsOf, scalingOf, sizeFor } from '../pictures/pixels.ts'
import { damagedPicture } from '../pictures/refusal.ts'
import { resample } from '../pictures/resample.ts'
import { planesOf, type Planes } from '../pictures/worker/planes.ts'
import { startTask } from '../pictures/worker/start.ts'
import type { PdfFile } from './file.ts'
import { reference } from './values.ts'

/** What print shops ask for: pixels to the inch of a photo, and of a drawing with hard edges. */
const PPI = { photo: 300, svg: 600 }
/** A picture with up to this many times the pixels along a side would lose more than it saves. */
const SLACK = 1.5
/** How many sharp works on at once. Each may hold a hundred megabytes. */
const AT_ONCE = 3
const SPACES: Record<number, string> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' }

/** A PDF can carry a JPEG's pixels as they are coded. */
function wholeJpeg(bitmap: Bitmap): Planes {
  const colours = withoutMetadata(bytesOf(bitmap))
  const header = identifyBitmap(colours)?.header
  if (!header?.jpeg) throw damagedPicture(bitmap.name)
  const { width, height, jpeg } = header
  const profile = jpeg.components === 3 ? bitmap.profile : undefined
  return { width, height, ...jpeg, colours, profile, isJpeg: true }
}

/** Sets sharp to work, where it is used, and gives what waits for the result. */
function startPlanes(bitmap: Bitmap, printed: Size): () => Planes {
  const ppi = bitmap.format === 'SVG' ? PPI.svg : PPI.photo
  const pixels = (mm: number): number => (mm * ppi) / MM_PER_INCH
  const wanted = { width: pixels(printed.width), height: pixels(printed.height) }
  if (bitmap.format === 'SVG') return () => planesOf(pixelsOf(bitmap, wanted))
  const isNear = bitmap.width <= SLACK * wanted.width && bitmap.height <= SLACK * wanted.height
  const isKept = isNear && !needsSharp(bitmap)
  const size = sizeFor(bitmap, isKept ? bitmap : wanted)
  const isJpeg = bitmap.format === 'JPEG'
  const scaling = isJpeg && isKept && !bitmap.profile ? undefined : scalingOf(bitmap, size)
  if (scaling) {
    const pending = startTask('pack', scaling)
    return () => outputOf(bitmap, pending)
  }
  if (isJpeg) return () => wholeJpeg(bitmap)
  if (isKept) return () => planesOf(decode(bitmap))
  return () => planesOf(resample(decode(bitmap), placing(0, 0, size.width, size.height), size))
}

function entriesOf({ width, height }: Size, space: string): string {
  const size = `/Width ${width}/Height ${height}`
  return `/Subtype/Image${size}/BitsPerComponent 8/ColorSpace${space}`
}

export class PdfImages {
  readonly #pdf: PdfFile
  /** The largest size of each, in mm. */
  readonly #placed = new Map<Bitmap, Size & { id: number }>()

  constructor(pdf: PdfFile) {
    this.#pdf = pdf
  }

  /** `matrix` takes the bitmap's unit square to millimetres. Gives the number of its object. */
  place(bitmap: Bitmap, [a, b, c, d]: Matrix): number {
    const placed = this.#placed.get(bitmap) ?? { id: this.#pdf.reserve(), width: 0, height: 0 }
    placed.width = Math.max(placed.width, Math.hypot(a, b))
    placed.height = Math.max(placed.height, Math.hypot(c, d))
    this.#placed.set(bitmap, placed)
    return placed.id
  }

  /**
   * Gives the file's bytes after each image.
   * @throws {BarcodeError} For a picture that cannot be decoded.
   */
  *write(): Generator<Uint8Array> {
    const started: { id: number; planes: () => Planes }[] = []
    const finishOne = (): Uint8Array => {
      const { id, planes } = started.shift()!
      this.#add(planes(), id)
      return this.#pdf.take()
    }
    for (const [bitmap, placed] of this.#placed) {
      started.push({ id: placed.id, planes: startPlanes(bitmap, placed) })
      if (started.length === AT_ONCE) yield finishOne()
    }
    while (started.length > 0) yield finishOne()
  }

  #spaceOf({ components, profile }: Planes): string {
    if (!profile) return `/${SPACES[components]}`
    return `[/ICCBased ${reference(this.#pdf.addStream(`/N ${components}`, profile))}]`
  }

  #add(planes: Planes, id: number): void {
    const { components, colours, opacity } = planes
    let entries = entriesOf(planes, this.#spaceOf(planes))
    if (planes.isInverted) entries += `/Decode[${'1 0 '.repeat(components)}]`
    if (opacity)
      entries += `/SMask ${reference(this.#pdf.addStream(entriesOf(planes, '/DeviceGray'), opacity))}`
    this.#pdf.addStream(entries, colours, planes.isJpeg ? 'DCTDecode' : undefined, id)
  }
}
