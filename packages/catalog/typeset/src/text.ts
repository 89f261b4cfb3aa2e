// A line of a template with its cells filled in: a paragraph, and the pictures beside it.
import type { Line, Size } from '@quietzone/catalog/drawing'
import type { Pattern } from '@quietzone/catalog/template'
import type { PictureSlot, Setting } from './blocks/blocks.ts'
import { TEXT } from './measures.ts'
import type { Paragraph, Wrapping } from './paragraph.ts'
import { pictureAt, type ShownPicture } from './photos.ts'
import {
  LEAST_TEXT,
  leftOf,
  sum,
  textSize,
  type Placement,
  type Measured,
  type Piece,
  type Place,
  type Trial,
} from './piece.ts'

export type Illustration = ShownPicture &
  Pick<PictureSlot, 'width' | 'height' | 'share' | 'align' | 'after'>

/** A `caption` is a symbol's value, which is never cut. An `automatic` one was not asked for. */
export type TextRole = 'text' | 'caption' | 'automatic'

/** In ems of ordinary text: a picture's height alone and beside text, and the space after it. */
const PICTURE = { alone: 3.2, inline: 1.75, space: 0.4 }
/** The share of a line's width that pictures may take from its text. */
const PICTURE_SHARE = 0.4
const MOST_AUTOMATIC_LINES = 2
/** Above this scale, a line is given only the height of its figures, and of a comma. */
const DISPLAY = { scale: 2, above: 0.85, below: 0.22 }
/** In lines: shrinking by a fifth counts as much as wrapping once. */
const SHRINK_PENALTY = 5
/** Text above this scale may shrink to ordinary text by itself. Other text may shrink unnoticed. */
const HEADING_SCALE = 1.2
const OWN_SHRINK = 0.85
/** A last line under this share of the width looks lost, so the lines are evened out. */
const STUB_LINE = 0.2
/** In ems: what running text has more between its lines, and between its paragraphs. */
const PROSE = { line: 0.12, paragraph: 0.35 }

export interface MeasuredText extends Measured {
  size: number
}

export class Text implements Piece {
  readonly paragraph: Paragraph
  readonly setting: Setting
  readonly pattern: Pattern
  readonly role: TextRole
  readonly pictures: readonly Illustration[]

  constructor(
    paragraph: Paragraph,
    setting: Setting,
    pattern: Pattern,
    role: TextRole = 'text',
    pictures: readonly Illustration[] = [],
  ) {
    this.paragraph = paragraph
    this.setting = setting
    this.pattern = pattern
    this.role = role
    this.pictures = pictures
  }

  get isEmpty(): boolean {
    return this.paragraph.leastLines === 0 && this.pictures.length === 0
  }

  with(changes: Partial<Setting>): Text {
    const setting = { ...this.setting, ...changes }
    return new Text(this.paragraph, setting, this.pattern, this.role, this.pictures)
  }

  widths(trial: Trial): [least: number, most: number] {
    const size = this.#wantedSize(trial)
    const pictures = this.#pictureWidth(this.#pictureSizes(Infinity, trial), trial)
    const { longestWord, longestLine } = this.paragraph
    return [pictures + longestWord * size, pictures + longestLine * size]
  }

  measure(width: number, trial: Trial): MeasuredText | undefined {
    const { paragraph } = this
    const pictures = this.#pictureSizes(width, trial)
    const taken = this.#pictureWidth(pictures, trial)
    const size = this.#size(width - taken, trial)
    const ems = (width - taken) / size
    const splits = this.role === 'automatic' || (Boolean(trial.splits) && !this.setting.keepsWords)
    const wrapping = paragraph.wrap(ems, splits && trial.isOpen ? 'hyphen' : splits)
    if (!wrapping || !this.#allows(wrapping, trial)) return undefined
    const most = this.role === 'text' ? (trial.mostLines ?? Infinity) : Infinity
    const count = Math.min(wrapping.lines.length, most)
    let widest = count < wrapping.lines.length ? ems : 0
    for (const line of wrapping.lines) widest = Math.max(widest, line.width)
    const { above, below } = this.#leading()
    const textHeight = (count * (above + below) + this.#airAbove(wrapping.lines, count)) * size
    let height = textHeight
    for (const picture of pictures) height = Math.max(height, picture.height)
    return {
      width: taken + widest * size,
      height,
      size,
      penalty: count + SHRINK_PENALTY * (1 - size / this.#wantedSize(trial)),
      draw: (place, placement) => {
        const beside = { width: widest * size, height }
        const rest = this.#drawPictures(pictures, beside, place, trial, placement)
        const y = place.y + (height - textHeight) / 2
        this.#drawLines(wrapping, { count, size, ems }, { ...rest, y }, placement)
      },
    }
  }

  #wantedSize({ size }: Trial): number {
    return Math.min(textSize(size, this.setting.scale), this.setting.mostSize ?? Infinity)
  }

  /** A paragraph shrinks a little by itself, so that one long word does not shrink the rest. */
  #size(width: number, trial: Trial): number {
    const { scale, keepsLines } = this.setting
    const { leastScale = scale > HEADING_SCALE ? 1 : scale * OWN_SHRINK } = this.setting
    const { paragraph } = this
    const wanted = this.#wantedSize(trial)
    if (paragraph.longestLine * wanted <= width) return wanted
    const splits = trial.splits && !this.setting.keepsWords
    const least = splits ? (trial.leastSize ?? LEAST_TEXT) : textSize(trial.size, leastScale)
    // On a page, a long word takes a hyphen, so that the texts of a run keep one size.
    const word = trial.isOpen ? paragraph.leastWidth : paragraph.longestWord
    const fitting = width / (keepsLines ? paragraph.longestLine : word)
    const size = Math.min(wanted, Math.max(least, fitting || 0))
    // A number or a code shrinks further, sooner than it is broken.
    return trial.isOpen ? Math.min(size, Math.max(TEXT.least, width / word || size)) : size
  }

  #allows({ lines }: Wrapping, { unwrapped, splits }: Trial): boolean {
    const added = lines.length - this.paragraph.leastLines
    if (added === 0) return true
    if (this.role === 'automatic') return added < MOST_AUTOMATIC_LINES
    return Boolean(splits) || !(unwrapped || this.setting.keepsLines)
  }

  /** What running text adds between its first `count` lines, in ems. */
  #airAbove(lines: Wrapping['lines'], count: number): number {
    if (!this.setting.isProse) return 0
    let air = 0
    for (let index = 1; index < count; index++) air += this.#airAt(lines, index)
    return air
  }

  /** The air above one line. If no line wraps, the text is an address or a list, and has no paragraphs. */
  #airAt(lines: Wrapping['lines'], index: number): number {
    if (!this.setting.isProse || index === 0) return 0
    const { text, leastLines } = this.paragraph
    const { start } = lines[index]!
    const begins =
      lines.length > leastLines && text.slice(lines[index - 1]!.end, start).includes('\n')
    return PROSE.line + (begins && !this.paragraph.markerAt(start) ? PROSE.paragraph : 0)
  }

  #leading(): { above: number; below: number } {
    const isDisplay = this.setting.scale > DISPLAY.scale
    return isDisplay && /^[\d\s.,A-Z€$£¥]+$/.test(this.paragraph.text) ? DISPLAY : this.paragraph
  }

  #pictureSizes(width: number, { size, room }: Trial): Size[] {
    if (this.pictures.length === 0) return []
    const isAlone = this.paragraph.leastLines === 0
    const sizes = this.pictures.map(({ picture, ...given }) => {
      const ratio = picture.width / picture.height
      const asked = given.height ?? (given.width && given.width / ratio)
      const usual = size * (isAlone ? PICTURE.alone : PICTURE.inline)
      const height = asked ? Math.min((asked * size) / room.text, room.height) : usual
      return { width: height * ratio, height }
    })
    const free = width * (isAlone ? 1 : PICTURE_SHARE) - (sizes.length - 1) * PICTURE.space * size
    const share = Math.min(1, Math.max(0.01, free) / sum(sizes.map((one) => one.width)))
    return sizes.map((one) => ({ width: one.width * share, height: one.height * share }))
  }

  #pictureWidth(sizes: Size[], { size }: Trial): number {
    if (sizes.length === 0) return 0
    const spaces = sizes.length - (this.paragraph.leastLines === 0 ? 1 : 0)
    return sum(sizes.map(({ width }) => width)) + spaces * PICTURE.space * size
  }

  /** Gives the place that is left for the text. */
  #drawPictures(
    sizes: Size[],
    text: Size,
    place: Place,
    trial: Trial,
    placement: Placement,
  ): Place {
    if (sizes.length === 0) return place
    const whole = this.#pictureWidth(sizes, trial) + text.width
    const left = leftOf(place, whole, this.setting.align ?? place.align ?? 'left')
    let before = 0
    let textLeft = left
    for (const [index, shown] of this.pictures.entries()) {
      const trails = shown.after > 0
      const size = sizes[index]!
      const isAfterText = trails && this.paragraph.leastLines > 0
      const x = left + before + (isAfterText ? text.width + PICTURE.space * trial.size : 0)
      const y = place.y + (text.height - size.height) / 2
      placement.items.push(pictureAt(shown, { x, y, ...size }))
      before += size.width + PICTURE.space * trial.size
      if (!trails) textLeft = left + before
    }
    return { ...place, x: textLeft, width: text.width }
  }

  #drawLines(
    wrapping: Wrapping,
    { count, size, ems }: { count: number; size: number; ems: number },
    place: Place,
    placement: Placement,
  ): void {
    const { paragraph, pattern, setting } = this
    const { text, rtl } = paragraph
    const { color } = setting
    const align =
      setting.align ?? (setting.isRanged ? undefined : place.align) ?? (rtl ? 'right' : 'left')
    const isUneven =
      align === 'center' ||
      (count > 1 && !setting.isProse && wrapping.lines.at(-1)!.width < ems * STUB_LINE)
    const isCut = count < wrapping.lines.length
    const { lines, broken } = isUneven && !isCut ? paragraph.balance(wrapping, ems) : wrapping
    const { above, below } = this.#leading()
    let air = 0
    for (let index = 0; index < count; index++) {
      const line = lines[index]!
      air += this.#airAt(lines, index)
      const ending = isCut && index === count - 1 ? paragraph.ending(line, ems) : undefined
      const spans = ending?.spans ?? paragraph.spans(line)
      const indent = rtl ? 0 : (line.indent ?? 0) * size
      const item: Line = {
        kind: 'line',
        x: leftOf(place, (ending ?? line).width * size, align) + indent,
        y: place.y + (index * (above + below) + above + air) * size,
        size,
        // A copy has no spare capacity, which counts in a long catalog.
        spans: color ? spans.map((span) => ({ color, ...span })) : spans.slice(),
        rtl,
        className: setting.className || undefined,
        tag: setting.tag,
      }
      placement.items.push(...paragraph.fieldsBehind(item), item)
    }
    if (isCut) placement.losses.push({ kind: 'cut', text, pattern })
    else if (broken && this.role === 'text')
      placement.losses.push({ kind: 'broken', text: broken, pattern })
  }
}

/** The pictures of a line that have no size of their own, and the line without them. */
export function takePictures(text: Text): [pictures: Illustration[], rest: Text] {
  const taken = text.pictures.filter(({ width, height }) => !width && !height)
  if (taken.length === 0) return [taken, text]
  const kept = text.pictures.filter((picture) => !taken.includes(picture))
  return [taken, new Text(text.paragraph, text.setting, text.pattern, text.role, kept)]
}
