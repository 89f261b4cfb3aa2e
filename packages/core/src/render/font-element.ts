// Describes the element that the fonts draw. html.ts and hast.ts only write it out.
import { BAR_HEIGHT } from '@quietzone/fonts'
import type { Element } from 'hast'
import { badOption } from '../errors.ts'
import { fullHeight, fullWidth } from '../extent.ts'
import { cssLength, MM_PER_PX } from '../length.ts'
import { leastPixels } from '../looks.ts'
import { checkFontOutput } from '../options/font-output.ts'
import type { Barcode } from '../prepare.ts'
import {
  accessibleName,
  captionKind,
  captionPieces,
  captionText,
  headingText,
  runsRightToLeft,
  type CaptionKind,
} from './caption.ts'
import { barGlyphs, gridGlyphs, stackGlyphs } from './glyph-text.ts'
import { ALL_GUARDS, rowRuns } from './runs.ts'
import { sizeClasses } from './size-classes.ts'
import { insetElement } from './svg-tree.ts'

/** A span inside the element: a group of digits, a heading, or more bars. */
export interface Part {
  className?: string
  glyphs?: string
  text: string
}

/** One AI with its data, in a line of text that has several. A line breaks between pieces. */
export interface Piece {
  text: string
  /** Whether a browser would break it, as at a hyphen. A box stops that, but also find-in-page. */
  boxed: boolean
}

export interface FontElement {
  className: string
  style: string
  name: string
  /** Whether its name and its text are known to need no escaping. */
  isPlain: boolean
  glyphs: string
  /** Whether it may have to scroll on a narrow screen, and so must be reachable by keyboard. */
  focusable: boolean
  /** Whether it shows text, which must not be translated. */
  captioned: boolean
  text: string | Piece[]
  parts: Part[]
  /** A logo or the Swiss cross. */
  inset: Element | undefined
}

/** The width in px that a 320 px screen leaves for content. */
const NARROW_SCREEN = 240
/** A symbol wider than this many px may not fit a column of text, so it adapts to its container. */
const NARROW_COLUMN = 400

const BREAKS_INSIDE = /[^\w()]/

const CAPTION_CLASSES: Record<CaptionKind, string> = {
  none: '',
  line: ' qz-text',
  digits: ' qz-digits',
}

let latest = { look: '', kind: '', width: 0, classes: '' }

/** The classes that every symbol has. The next one mostly has the same, so they are joined once. */
function firstClasses(look: string, kind: CaptionKind, width: number): string {
  if (look !== latest.look || kind !== latest.kind || width !== latest.width) {
    const family = look === 'plain' ? 'qz' : `qz qz-${look}`
    latest = {
      look,
      kind,
      width,
      classes: [family, CAPTION_CLASSES[kind], sizeClasses('w', width)].join(''),
    }
  }
  return latest.classes
}

function inlineStyle({
  settings: { height, color, background },
  encoded,
  module,
}: Barcode): string {
  let style = ''
  if (module) style += `;--qz-module:${cssLength(module)}`
  if (height && !encoded.look.rowHeight) style += `;--qz-height:${cssLength(height)}`
  if (color) style += `;--qz-color:${color}`
  if (background) style += `;--qz-background:${background}`
  return style && style.slice(1)
}

function checkHeight({ settings: { height }, encoded: { look }, module }: Barcode): void {
  const most = BAR_HEIGHT * (module ?? look.module.target)
  if (!height || look.rowHeight || height <= most) return
  throw badOption(
    `A height of ${cssLength(height)} is more than the font draws at this module ` +
      `(${cssLength(most)}). Lower the height, raise the module, or use output=svg.`,
  )
}

function mainGlyphs({ encoded: { look, pattern } }: Barcode): string {
  if (pattern.kind === 'bars') return barGlyphs(pattern.runs, look.quiet[0], look.guards)
  if (look.shortBars) return barGlyphs(rowRuns(pattern, 1), look.quiet[0])
  return look.rowHeight === 1 ? gridGlyphs(pattern) : stackGlyphs(pattern)
}

function parts(barcode: Barcode, kind: CaptionKind, heading: string | undefined): Part[] {
  const { look, pattern, addon, text } = barcode.encoded
  const found: Part[] = []
  if (kind === 'digits') {
    let end = 0
    for (const { digits } of look.groups!) found.push({ text: text.slice(end, (end += digits)) })
  }
  if (addon) {
    found.push({
      className: `qz-addon qz-addon${addon.text.length}`,
      glyphs: barGlyphs(addon.runs, 0, ALL_GUARDS),
      text: kind === 'none' ? '' : ` ${addon.text}`,
    })
  }
  if (look.shortBars && pattern.kind === 'grid') {
    found.push({
      className: 'qz-tall',
      glyphs: barGlyphs(rowRuns(pattern, 0), look.quiet[0]),
      text: '',
    })
  }
  if (heading) found.push({ className: 'qz-heading', text: ` ${heading}` })
  return found
}

function lineOfText(barcode: Barcode, kind: CaptionKind): string | Piece[] {
  const whole = captionText(barcode)
  // The box is a `bdi`, which takes the direction of its first letter.
  if (kind === 'line' && runsRightToLeft(whole)) return [{ text: whole, boxed: true }]
  const pieces = kind === 'line' && whole[0] === '(' ? captionPieces(barcode) : undefined
  if (!pieces || pieces.length === 1) return whole
  return pieces.map((text) => ({ text, boxed: BREAKS_INSIDE.test(text) }))
}

/** The stylesheet gives it its size. Without that, it would fill the page's width. */
function sizelessInset(barcode: Barcode): Element | undefined {
  const inset = insetElement(barcode)
  return inset && { ...inset, properties: { ...inset.properties, width: '0', height: '0' } }
}

/** Whether its words are only a plain value and a title, none of which has a sign but `&`. */
function hasPlainWords({ symbology, settings, encoded, plain }: Barcode): boolean {
  const isReplaced = settings.alt !== undefined || typeof settings.text === 'string'
  return encoded.text === plain && !isReplaced && !encoded.addon && !symbology.title.includes('&')
}

export function fontElement(barcode: Barcode): FontElement {
  checkFontOutput(barcode.settings)
  checkHeight(barcode)
  const { settings, encoded } = barcode
  const { look } = encoded
  const kind = captionKind(barcode)
  const heading = headingText(barcode)
  const width = fullWidth(encoded)
  const height = fullHeight(encoded)

  let className = firstClasses(look.name, kind, width)
  if (height && height !== width) className += ` qz-oblong${sizeClasses('h', height)}`
  const module = barcode.module ? barcode.module / MM_PER_PX : look.screen
  if (width * module > NARROW_COLUMN) className += ' qz-fit'
  if (heading) className += ' qz-headed'
  if (settings.rotate) className += ` qz-rotate${settings.rotate}`
  if (settings.class) className += ` ${settings.class}`

  // A matrix symbol keeps its value as hidden text, which a page without the stylesheet shows.
  const hasText = kind !== 'digits' && settings.text !== false
  const isPlain = hasPlainWords(barcode)
  let text: FontElement['text'] = ''
  if (hasText) text = isPlain ? encoded.text : lineOfText(barcode, kind)
  return {
    className,
    style: inlineStyle(barcode),
    name: isPlain ? `${barcode.symbology.title}: ${encoded.text}` : accessibleName(barcode),
    isPlain,
    glyphs: mainGlyphs(barcode),
    focusable: width * leastPixels(look) > NARROW_SCREEN,
    captioned: kind !== 'none',
    text,
    parts: parts(barcode, kind, heading),
    inset: sizelessInset(barcode),
  }
}
