// What the pages of a PDF share. Each method gives the name by which a page calls on it. A page
// lists only what it uses, so that one which is cut from the file does not take every photo along.
import type { Matrix } from '../geometry.ts'
import { channelsOf, type Gradient } from '../paint/canvas.ts'
import type { Bitmap } from '../pictures/bitmap.ts'
import type { Face } from '../text/face.ts'
import type { PdfFile } from './file.ts'
import { number, numbers, reference } from './values.ts'
import { PdfFont } from './font.ts'
import { PdfImages } from './images.ts'
import type { Mask } from './masks.ts'

const OPAQUE = 255

type Kind = 'Font' | 'XObject' | 'ExtGState' | 'Shading'

function blendOf({ stops }: Gradient): string {
  const rgb = (color: string): string => {
    const [red, green, blue] = channelsOf(color)
    return numbers([red / 255, green / 255, blue / 255])
  }
  const steps = stops.slice(1).map(({ color }, before) => {
    return `<</FunctionType 2/Domain[0 1]/N 1/C0[${rgb(stops[before]!.color)}]/C1[${rgb(color)}]>>`
  })
  const bounds = numbers(stops.slice(1, -1).map(({ offset }) => offset))
  const encode = '0 1 '.repeat(steps.length)
  return `<</FunctionType 3/Domain[0 1]/Functions[${steps.join('')}]/Bounds[${bounds}]/Encode[${encode}]>>`
}

export class Resources {
  readonly #pdf: PdfFile
  readonly #images: PdfImages
  readonly #fonts = new Map<Face, { id: number; name: string; font: PdfFont }>()
  readonly #ids = new Map<Gradient | number, number>()
  /** The objects that the page has called on so far. */
  readonly #used = new Map<number, Kind>()
  /** Most pages use the same as the one before, and share its dictionary. */
  #last: { entries: string; id: number } | undefined

  constructor(pdf: PdfFile) {
    this.#pdf = pdf
    this.#images = new PdfImages(pdf)
  }

  font(face: Face): { name: string; font: PdfFont } {
    let known = this.#fonts.get(face)
    if (!known) {
      const id = this.#pdf.reserve()
      known = { id, name: `/R${id}`, font: new PdfFont(face) }
      this.#fonts.set(face, known)
    }
    this.#used.set(known.id, 'Font')
    return known
  }

  /** `opacity` is from 0 to 255. */
  opacity(opacity: number): string {
    const share = number(opacity / OPAQUE)
    const entries = `/ca ${share}/CA ${share}`
    return this.#once(opacity, 'ExtGState', () => this.#pdf.addDictionary(entries))
  }

  gradient(gradient: Gradient): string {
    const { from, to, radius } = gradient
    const [type, coordinates] =
      radius === undefined ? [2, [...from, ...to]] : [3, [...from, 0, ...to, radius]]
    return this.#once(gradient, 'Shading', () =>
      this.#pdf.addDictionary(
        `/ShadingType ${type}/ColorSpace/DeviceRGB/Coords[${numbers(coordinates)}]` +
          `/Extend[true true]/Function${blendOf(gradient)}`,
      ),
    )
  }

  /** `matrix` takes the bitmap's unit square to millimetres. */
  image(bitmap: Bitmap, matrix: Matrix): string {
    return this.#name('XObject', this.#images.place(bitmap, matrix))
  }

  mask({ columns, rows, bits }: Mask): string {
    const entries = `/Subtype/Image/Width ${columns}/Height ${rows}/ImageMask true/Decode[1 0]`
    return this.#name('XObject', this.#pdf.addStream(entries, bits))
  }

  /** Gives the number of the dictionary of what the page has called on. */
  endPage(): number {
    const lists = new Map<Kind, string>()
    for (const [id, kind] of [...this.#used].sort(([one], [other]) => one - other)) {
      lists.set(kind, `${lists.get(kind) ?? ''}/R${id} ${reference(id)}`)
    }
    this.#used.clear()
    const entries = [...lists].map(([kind, list]) => `/${kind}<<${list}>>`).join('')
    if (entries !== this.#last?.entries) {
      this.#last = { entries, id: this.#pdf.addDictionary(entries) }
    }
    return this.#last.id
  }

  /** To be called after the last page, when it is known what is needed of fonts and images. */
  *write(): Generator<Uint8Array> {
    yield* this.#images.write()
    for (const { id, font } of this.#fonts.values()) font.embed(this.#pdf, id)
  }

  #name(kind: Kind, id: number): string {
    this.#used.set(id, kind)
    return `/R${id}`
  }

  #once(key: Gradient | number, kind: Kind, add: () => number): string {
    if (!this.#ids.has(key)) this.#ids.set(key, add())
    return this.#name(kind, this.#ids.get(key)!)
  }
}
