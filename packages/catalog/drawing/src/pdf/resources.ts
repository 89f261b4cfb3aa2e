// What the pages of a PDF share. Each method gives the name by which a page calls on it.
import type { Matrix } from '../geometry.ts'
import { channelsOf, type Gradient } from '../paint/canvas.ts'
import type { Bitmap } from '../pictures/bitmap.ts'
import type { Face } from '../text/face.ts'
import { number, numbers, reference, type PdfFile } from './file.ts'
import { PdfFont } from './font.ts'
import { PdfImages } from './images.ts'
import type { Mask } from './masks.ts'

const OPAQUE = 255

function blendOf({ stops }: Gradient): string {
  const rgb = (color: string): string =>
    numbers(
      channelsOf(color)
        .slice(0, 3)
        .map((value) => value / 255),
    )
  const steps = stops.slice(1).map(({ color }, before) => {
    return `<</FunctionType 2/Domain[0 1]/N 1/C0[${rgb(stops[before]!.color)}]/C1[${rgb(color)}]>>`
  })
  const bounds = numbers(stops.slice(1, -1).map(({ offset }) => offset))
  const encode = '0 1 '.repeat(steps.length)
  return `<</FunctionType 3/Domain[0 1]/Functions[${steps.join('')}]/Bounds[${bounds}]/Encode[${encode}]>>`
}

export class Resources {
  /** The number of the dictionary, which every page refers to. */
  readonly id: number
  readonly #pdf: PdfFile
  readonly #images: PdfImages
  readonly #fonts = new Map<Face, { name: string; font: PdfFont }>()
  readonly #names = new Map<Bitmap | Gradient | number, string>()
  readonly #entries = {
    XObject: [] as string[],
    ExtGState: [] as string[],
    Shading: [] as string[],
  }

  constructor(pdf: PdfFile) {
    this.#pdf = pdf
    this.#images = new PdfImages(pdf)
    this.id = pdf.reserve()
  }

  font(face: Face): { name: string; font: PdfFont } {
    let known = this.#fonts.get(face)
    if (!known) {
      known = { name: `/F${this.#fonts.size + 1}`, font: new PdfFont(face) }
      this.#fonts.set(face, known)
    }
    return known
  }

  /** `opacity` is from 0 to 255. */
  opacity(opacity: number): string {
    return this.#once(opacity, 'ExtGState', () => {
      return this.#pdf.addDictionary(
        `/ca ${number(opacity / OPAQUE)}/CA ${number(opacity / OPAQUE)}`,
      )
    })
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
    const id = this.#images.place(bitmap, matrix)
    return this.#once(bitmap, 'XObject', () => id)
  }

  mask({ columns, rows, bits }: Mask): string {
    const entries = `/Subtype/Image/Width ${columns}/Height ${rows}/ImageMask true/Decode[1 0]`
    return this.#name('XObject', this.#pdf.addStream(entries, bits))
  }

  /** To be called after the last page, when it is known what is needed of fonts and images. */
  *write(): Generator<Uint8Array> {
    yield* this.#images.write()
    const fonts = [...this.#fonts.values()].map(
      ({ name, font }) => `${name} ${reference(font.embed(this.#pdf))}`,
    )
    const kinds = Object.entries({ Font: fonts, ...this.#entries }).filter(([, all]) => all.length)
    const entries = kinds.map(([kind, all]) => `/${kind}<<${all.join('')}>>`)
    this.#pdf.addDictionary(entries.join(''), this.id)
  }

  #name(kind: 'XObject' | 'ExtGState' | 'Shading', id: number): string {
    this.#entries[kind].push(`/R${id} ${reference(id)}`)
    return `/R${id}`
  }

  #once(
    key: Bitmap | Gradient | number,
    kind: 'XObject' | 'ExtGState' | 'Shading',
    add: () => number,
  ): string {
    if (!this.#names.has(key)) this.#names.set(key, this.#name(kind, add()))
    return this.#names.get(key)!
  }
}
