// Turns an SVG into areas and bitmaps. Whatever it cannot draw as a browser would, it names, so
// that no part of a logo goes missing unnoticed.
import { bytesAt } from '@quietzone/project'
import {
  boundsOf,
  IDENTITY,
  multiply,
  placing,
  rectangle,
  transform,
  type Matrix,
  type Path,
} from '../../geometry.ts'
import { BLACK, type Area, type Image, type Region } from '../../paint/canvas.ts'
import { needsSharp, readBitmap, standing, type PictureFile } from '../bitmap.ts'
import type { Picture } from '../picture.ts'
import {
  addressOf,
  elementsIn,
  parseSvg,
  type Properties,
  type SvgDocument,
  type SvgElement,
} from './document.ts'
import { anyOverlap, inexactText, isCutOff } from './inexact.ts'
import { opacityOf, paintOf } from './paint.ts'
import {
  fitting,
  FONT_SIZE,
  lengthOf,
  numbersIn,
  parseTransform,
  shapeOf,
  type Viewport,
} from './shapes.ts'
import { stroke, type Pen } from './stroke.ts'
import { lettersOf } from './text.ts'

export interface SvgPicture extends Picture {
  /** What it has that we cannot draw, such as "a filter". Then it has no parts. */
  unsupported?: string
  /** What it has that we draw, but not as a browser does. */
  inexact?: string | undefined
}

/** What an element gets from those around it. */
interface Context {
  style: Properties
  /** Takes the element's coordinates to the picture's. */
  matrix: Matrix
  viewport: Viewport
  clips: readonly Region[]
  opacity: number
  depth: number
  /** Inside a clipping path only outlines count, and no paint. */
  clipping?: boolean
}

const INHERITED =
  /^(fill|stroke|font-|marker|color$|clip-rule|visibility|paint-order|text-anchor|text-transform|word-spacing|writing-mode|direction|letter-spacing|dominant-baseline)/

/** Properties that only a browser draws, unless they are `none` or `normal`. */
const BEYOND_US = {
  filter: 'a filter',
  mask: 'a mask',
  'mix-blend-mode': 'a blend mode',
  marker: 'markers',
  'marker-start': 'markers',
  'marker-mid': 'markers',
  'marker-end': 'markers',
  'vector-effect': 'a stroke that does not scale',
  'transform-origin': 'a transform-origin',
}
/** A file can call on its own parts without end. */
const MOST = { depth: 64, elements: 50_000, coordinate: 1e9 }
/** A browser's size for a picture that states none. */
const UNSIZED = { width: 300, height: 150 }

/** The `font` shorthand as the properties that we use. */
function expandFont({ font }: Properties): Properties {
  if (!font) return {}
  const size = /[\d.]+(px|pt|em|mm|%)/.exec(font)?.[0]
  return {
    'font-weight': font.split(size ?? font)[0],
    'font-style': font,
    'font-family': font.split(size ?? font)[1]?.replace(/^\s*\/\s*\S+/, ''),
    ...(size && { 'font-size': size }),
  }
}

function inherit(parent: Properties, { own }: SvgElement): Properties {
  const given = Object.entries({ ...expandFont(own), ...own })
  const style = Object.fromEntries(
    given.filter(([name, value]) => INHERITED.test(name) && value !== 'inherit'),
  )
  const outer = Number(parent['font-size'] ?? FONT_SIZE)
  return {
    ...parent,
    ...style,
    'font-size': String(lengthOf(style['font-size'], outer, outer) ?? outer),
  }
}

function penOf(style: Properties, { width, height }: Viewport): Pen {
  const dashes = numbersIn(style['stroke-dasharray'])
  return {
    width: lengthOf(style['stroke-width'], Math.hypot(width, height) / Math.SQRT2) ?? 1,
    cap: style['stroke-linecap'] ?? 'butt',
    join: style['stroke-linejoin'] ?? 'miter',
    miterLimit: Number(style['stroke-miterlimit'] ?? 4),
    dashes:
      dashes.some((length) => length > 0) && dashes.every((length) => length >= 0) ? dashes : [],
    dashOffset: lengthOf(style['stroke-dashoffset'], width) ?? 0,
  }
}

function viewBoxOf({ viewBox }: Properties): number[] | undefined {
  const box = numbersIn(viewBox)
  return box.length === 4 && box[2]! > 0 && box[3]! > 0 ? box : undefined
}

class Reader {
  readonly parts: (Area | Image)[] = []
  inexact: string | undefined
  readonly #svg: SvgDocument
  readonly #file: PictureFile
  #elements = 0

  constructor(svg: SvgDocument, file: PictureFile) {
    this.#svg = svg
    this.#file = file
  }

  /** `size` is that of the element's viewport, if something else than the element decides it. */
  add(element: SvgElement, outer: Context, size: Properties = {}): void {
    const { name, own } = element
    if (own.display === 'none' || this.#svg.unsupported.length > 0) return
    if (++this.#elements > MOST.elements || outer.depth > MOST.depth) {
      return this.#lacks('a very great number of parts')
    }
    const shape = shapeOf(element, outer.viewport)
    const isDrawn = shape || /^(g|a|switch|svg|use|text|image|foreignObject)$/.test(name)
    if (!isDrawn && !(name === 'symbol' && 'width' in size)) return
    const context = this.#enter(element, outer)
    const first = this.parts.length
    if (shape) this.#addShape(shape, context)
    else if (name === 'use') this.#addUse(element, context)
    else if (name === 'image') this.#addImage(element, context)
    else if (name === 'text') this.#addText(element, context)
    else if (name === 'foreignObject') this.#lacks('HTML inside it')
    else if (name === 'svg' || name === 'symbol') this.#addViewport(element, context, size)
    else this.#addChildren(element, context)
    // Each part is made faint by itself, so what lies below another shows through it.
    if (opacityOf(own.opacity) < 1 && anyOverlap(this.parts.slice(first))) {
      this.inexact ??= 'overlapping shapes that are faint as a group'
    }
  }

  /** Once a feature is lacking, no further element is read. */
  #lacks(feature: string): void {
    this.#svg.unsupported.push(feature)
  }

  #enter(element: SvgElement, outer: Context): Context {
    const { own } = element
    for (const [property, feature] of Object.entries(BEYOND_US)) {
      if (!/^(none|normal)$/.test(own[property] ?? 'none')) this.#lacks(feature)
    }
    const context = {
      ...outer,
      style: inherit(outer.style, element),
      matrix: multiply(outer.matrix, parseTransform(own.transform)),
      opacity: outer.opacity * opacityOf(own.opacity),
      depth: outer.depth + 1,
    }
    if ((own['clip-path'] ?? 'none') === 'none') return context
    return { ...context, clips: [...context.clips, this.#clipOf(own['clip-path'], context)] }
  }

  #clipOf(address: string | undefined, context: Context): Region {
    const clip = this.#svg.find(address)
    if (!clip || clip.own['clip-path'] || clip.own.clipPathUnits === 'objectBoundingBox') {
      this.#lacks('a clipping path of a rare kind')
      return { path: [] }
    }
    const matrix = multiply(context.matrix, parseTransform(clip.own.transform))
    const style = inherit({}, clip)
    const first = this.parts.length
    this.#addChildren(clip, { ...context, matrix, style, clips: [], opacity: 1, clipping: true })
    const regions = this.parts.splice(first).filter((part) => 'path' in part)
    return { path: regions.flatMap(({ path }) => path), evenOdd: regions[0]?.evenOdd }
  }

  #addChildren(element: SvgElement, context: Context): void {
    let children = elementsIn(element)
    if (element.name === 'switch') {
      children = children.filter(({ own }) => !own.requiredExtensions).slice(0, 1)
    }
    for (const child of children) this.add(child, context)
  }

  #addUse(element: SvgElement, context: Context): void {
    const { x, y, width, height } = element.own
    const address = addressOf(element) ?? '#'
    if (!address.startsWith('#')) return this.#lacks('a link to another file')
    const used = this.#svg.find(address)
    const { viewport } = context
    const shift = placing(lengthOf(x, viewport.width) ?? 0, lengthOf(y, viewport.height) ?? 0)
    if (used)
      this.add(used, { ...context, matrix: multiply(context.matrix, shift) }, { width, height })
  }

  /** The context inside an element's own rectangle. */
  #framed(own: Properties, context: Context, natural: Viewport): Context {
    const { viewport: outer } = context
    const width = lengthOf(own.width, outer.width) ?? natural.width
    const height = lengthOf(own.height, outer.height) ?? natural.height
    const shift = placing(lengthOf(own.x, outer.width) ?? 0, lengthOf(own.y, outer.height) ?? 0)
    const matrix = multiply(context.matrix, shift)
    const edge = { path: transform(rectangle(0, 0, width, height), matrix) }
    const clips = own.overflow === 'visible' ? context.clips : [...context.clips, edge]
    return { ...context, matrix, clips, viewport: { width, height } }
  }

  #addViewport(element: SvgElement, context: Context, size: Properties): void {
    const { own } = element
    const sized = {
      ...own,
      ...size,
      width: size.width ?? own.width,
      height: size.height ?? own.height,
    }
    const framed = this.#framed(sized, context, context.viewport)
    const box = viewBoxOf(own)
    const inner = box && {
      matrix: multiply(framed.matrix, fitting(box, framed.viewport, own)),
      viewport: { width: box[2]!, height: box[3]! },
    }
    this.#addChildren(element, { ...framed, ...inner })
  }

  #addImage(element: SvgElement, context: Context): void {
    const bytes = bytesAt(addressOf(element) ?? '')
    const name = `${this.#file.name} holds a picture that`
    const bitmap = bytes && readBitmap(bytes, { ...this.#file, name, source: bytes })
    if (!bitmap || needsSharp(bitmap))
      return this.#lacks('a picture inside it that is not an embedded PNG or JPEG')
    if (context.opacity < 1) return this.#lacks('a picture inside it that shows through')
    const { width, height, matrix: upright } = standing(bitmap)
    const { matrix, viewport, clips } = this.#framed(element.own, context, { width, height })
    const fitted = multiply(matrix, fitting([0, 0, width, height], viewport, element.own))
    this.parts.push({ bitmap, matrix: multiply(fitted, upright), clips })
  }

  #addText(element: SvgElement, context: Context): void {
    const { unsupported } = this.#svg
    const letters = lettersOf(element, context.style, context.viewport, inherit, unsupported)
    this.inexact ??= inexactText(element, letters)
    for (const { path, style } of letters) {
      if (isCutOff(transform(path, context.matrix), context.clips[0])) {
        this.inexact ??= 'text that does not fit it in our font'
      }
      this.#addShape(path, { ...context, style: { ...style, 'fill-rule': 'nonzero' } })
    }
  }

  #addShape(shape: Path, { style, matrix, viewport, clips, opacity, clipping }: Context): void {
    if (shape.length === 0 || /hidden|collapse/.test(style.visibility ?? '')) return
    const add = (kind: 'fill' | 'stroke', usual: string, outline: () => Path): void => {
      const share = opacity * opacityOf(style[`${kind}-opacity`])
      const { unsupported } = this.#svg
      const painted = { shape, matrix, viewport, opacity: share, color: style.color, unsupported }
      const paint = clipping ? usual : paintOf(style[kind] ?? usual, this.#svg, painted)
      if (!paint || paint === 'none') return
      const path = transform(outline(), matrix)
      const evenOdd = kind === 'fill' && style[clipping ? 'clip-rule' : 'fill-rule'] === 'evenodd'
      if (path.length > 0) this.parts.push({ path, evenOdd, paint, clips, pictorial: true })
    }
    const pen = penOf(style, viewport)
    const layers = [
      () => add('fill', BLACK, () => shape),
      () => add('stroke', 'none', () => (pen.width > 0 ? stroke(shape, pen) : [])),
    ]
    if (/stroke.*fill|^(?!.*fill).*stroke/.test(style['paint-order'] ?? '')) layers.reverse()
    for (const layer of layers) layer()
  }
}

function sizeOf(own: Properties): Viewport {
  const [, , across, down] = viewBoxOf(own) ?? []
  const [width, height] = [own.width, own.height].map((side) => Math.max(0, lengthOf(side, 0) ?? 0))
  if (width && height) return { width, height }
  if (across && down) return { width: across, height: down }
  return { width: width || UNSIZED.width, height: height || UNSIZED.height }
}

/** Leaves out the picture's own edge as a clip where a part lies inside it, as most do. */
function unclipped(
  part: Area | Image,
  { width, height }: Viewport,
  svg: SvgDocument,
): Area | Image {
  if (!('path' in part)) return part
  const { left, right, low, high } = boundsOf(part.path)
  if (![left, right, low, high].every((value) => Math.abs(value) < MOST.coordinate)) {
    svg.unsupported.push('very large coordinates')
  }
  const isInside = left >= 0 && low >= 0 && right <= width && high <= height
  return isInside ? { ...part, clips: part.clips?.slice(1) } : part
}

/** The picture, if the text is an SVG. */
export function readSvg(source: string, file: PictureFile): SvgPicture | undefined {
  const svg = parseSvg(source)
  if (!svg) return undefined
  const size = sizeOf(svg.stated)
  const reader = new Reader(svg, file)
  const clips = [{ path: rectangle(0, 0, size.width, size.height) }]
  const context = { style: {}, matrix: IDENTITY, viewport: size, clips, opacity: 1, depth: 0 }
  reader.add(svg.root, context, {
    x: '0',
    y: '0',
    width: '100%',
    height: '100%',
    overflow: 'visible',
  })
  const parts = reader.parts.map((part) => unclipped(part, size, svg))
  const [unsupported] = svg.unsupported
  return unsupported ? { ...size, unsupported } : { ...size, parts, inexact: reader.inexact }
}
