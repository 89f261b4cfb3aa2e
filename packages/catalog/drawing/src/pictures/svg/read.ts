// An SVG as a picture. resvg draws its pixels, and gives the outlines that a PDF keeps.
import { decodeXML } from 'entities'
import { MM_PER_PX, parseLength } from '@quietzone/core'
import { bytesAt, identifyBitmap } from '@quietzone/project'
import { boundsOf, IDENTITY, placing, transform } from '../../geometry.ts'
import type { Size } from '../../paper.ts'
import type { Bitmap, PictureFile } from '../bitmap.ts'
import type { Picture } from '../picture.ts'
import { badPicture } from '../refusal.ts'
import { elementsOf, numbersIn, type Attributes, type SvgElement } from './elements.ts'
import { SvgFonts } from './fonts.ts'
import { outlinesOf } from './outlines.ts'
import { simplify } from './resvg.ts'
import { Styles } from './styles.ts'

/** A browser's size for a picture that states none. */
const UNSIZED = { width: 300, height: 150 }
/** An SVG inside another gets no fonts, and its styles are not restated. */
const NOT_PLAIN = /<(text|style|image|foreignObject)\b|\sstyle=|var\(/

function pixelsIn(length = ''): number {
  if (length.endsWith('%')) return 0
  const mm = parseLength(length)
  const pixels = mm === undefined ? parseFloat(length) : mm / MM_PER_PX
  return pixels > 0 && Number.isFinite(pixels) ? pixels : 0
}

function sizeOf(own: Attributes): Size {
  const [, , across = 0, down = 0] = numbersIn(own.viewBox)
  const [width, height] = [pixelsIn(own.width), pixelsIn(own.height)]
  if (width && height) return { width, height }
  if (across > 0 && down > 0) return { width: across, height: down }
  return { width: width || UNSIZED.width, height: height || UNSIZED.height }
}

/** Whether resvg draws this file, where an SVG holds it. */
function isDrawnInside(bytes: Buffer): boolean {
  const bitmap = identifyBitmap(bytes)
  if (bitmap) return Boolean(bitmap.header) && ['PNG', 'JPEG', 'GIF'].includes(bitmap.format)
  return bytes.includes('<svg') && !NOT_PLAIN.test(bytes.toString())
}

/** What resvg leaves out. HTML in a `switch` has something in its place. */
function undrawnIn(all: readonly SvgElement[]): string[] {
  return all.flatMap(({ name, own, children }) => {
    const address = own.href ?? own['xlink:href'] ?? ''
    if (/^(image|use|feImage)$/.test(name) && !/^\s*(#|$)/.test(address)) {
      const bytes = bytesAt(decodeXML(address))
      if (!bytes) return 'a link to another file'
      return isDrawnInside(bytes) ? [] : 'a picture inside it that is damaged, or no PNG or JPEG'
    }
    const hasHtml = name !== 'switch' && children.some((one) => one.name === 'foreignObject')
    return hasHtml ? 'HTML inside it' : []
  })
}

/** The source with its styles as resvg knows them, and with a size that it need not guess. */
function restated(source: string, all: readonly SvgElement[], styles: Styles, size: Size): string {
  let [result, done] = ['', 0]
  for (const element of all) {
    const own = styles.attributes(element)
    if (element === all[0]) {
      Object.assign(own, { width: `${size.width}`, height: `${size.height}` })
      own.viewBox ??= `0 0 ${size.width} ${size.height}`
      own.xmlns ??= 'http://www.w3.org/2000/svg'
    }
    const tag = source.slice(element.start, element.end)
    const [tagName] = /[^<\s/>]+/.exec(tag)!
    const written = Object.entries(own).map(
      ([name, value = '']) => ` ${name}="${value.replaceAll('"', '&quot;')}"`,
    )
    const isEmpty = tag.endsWith('/>')
    result += `${source.slice(done, element.start)}<${tagName}${written.join('')}${isEmpty ? '/>' : '>'}`
    done = element.end
    if (element.name === 'style' && !isEmpty && element.children.length === 0) {
      const end = source.indexOf(`</${tagName}`, done)
      result += styles
        .sheet(element.text)
        .replace(/&(?!#?\w+;)/g, '&amp;')
        .replaceAll('<', '&lt;')
      done = end < 0 ? source.length : end
    }
  }
  return result + source.slice(done)
}

/** How many shapes reach past the left or the right edge. */
function countCutOff({ width, outlines = [] }: Picture): number {
  const boxes = outlines.flatMap((one) =>
    'path' in one ? boundsOf(transform(one.path, one.matrix)) : [],
  )
  const slack = width / 100
  return boxes.filter(({ left, right }) => left < -slack || right > width + slack).length
}

function pictureOf(svg: string, size: Size, file: PictureFile): Picture {
  const bitmap: Bitmap = {
    ...file,
    ...size,
    source: Buffer.from(svg),
    format: 'SVG',
    orientation: IDENTITY,
  }
  return { ...size, parts: [{ bitmap, matrix: placing(0, 0, size.width, size.height) }] }
}

/**
 * The picture, if the text is an SVG. Unless it `isPrinted`, it is only measured.
 * @throws {BarcodeError} If it is damaged.
 */
export function readSvg(
  source: string,
  file: PictureFile,
  isPrinted: boolean,
): Picture | undefined {
  const all = elementsOf(source)
  if (all[0]?.name !== 'svg') return undefined
  const size = sizeOf(all[0].own)
  if (!isPrinted) return pictureOf(source, size, file)

  const texts = all.filter(({ name }) => /^(text|tspan|textPath|a)$/.test(name))
  const text = texts
    .map((one) => one.text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim()
  const fonts = new SvgFonts()
  const styles = new Styles(all, (list) => (text ? fonts.choose(list) : 'serif'))
  const known = restated(source, all, styles, size)
  const files = text ? fonts.filesFor(text) : []
  let simplified: string
  try {
    simplified = simplify(known, files)
  } catch (error) {
    // The place that it names is one in the restated text.
    const cause = (error as Error).message.replace(/^.* cause | at \d+:\d+/g, '')
    throw badPicture(file.name, `cannot be drawn (${cause})`, 'Open it, and save it again.')
  }
  const picture = {
    ...pictureOf(simplified, size, file),
    outlines: outlinesOf(simplified, size, file),
  }
  if (text && fonts.areOurs && countCutOff(picture) > 0) {
    // Given no fonts, resvg leaves the text out.
    const bare = { ...size, outlines: outlinesOf(simplify(known, []), size, file) }
    if (countCutOff(picture) > countCutOff(bare))
      fonts.lacking.push('text that does not fit it in our font')
  }
  const [unread] = [...undrawnIn(all), ...styles.unread]
  const [lacking] = fonts.lacking
  if (!unread && !lacking) return picture
  const message = unread
    ? `${file.name} has ${unread}, which we cannot draw. Save it as a plain SVG, or as a PNG.`
    : `${file.name} has ${lacking}. Turn the text into outlines, or install and name its font.`
  return { ...picture, notice: { code: 'inexact-picture', message } }
}
