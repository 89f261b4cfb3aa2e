// A document's pictures: in their line if they are small, and else side by side between the lines.
import type { Fonts, Item, Size, Span } from '@quietzone/catalog/drawing'
import { MM_PER_PX } from '@quietzone/core'
import type { Align, TextBlock } from '../blocks/blocks.ts'
import { leftOf, sum } from '../piece.ts'
import { Paragraph } from '../paragraph.ts'
import { Text, type Illustration } from '../text.ts'
import { placed, type Strip } from './strip.ts'
import { lineStrips, type LineStyle } from './text.ts'

/** In mm. */
const GAP = 1.2
/** The most of a page's height that a picture takes, so that a heading above it still has room. */
const TALLEST = 0.85

/** In ems: the highest picture that stands in its line, and where its middle is above the baseline. */
const ICON = { height: 2.5, middle: 0.35 }

/** Spaces that keep a picture's place in a line. */
interface IconSpan extends Span {
  icon?: Illustration
}

/** As large as on a screen, unless the page is smaller. It is never stretched. */
function sizeOnPage({ picture, width, height, share }: Illustration, area: Size): Size {
  const across = share ? share * area.width : width
  const asked = Math.min(
    (across ?? Infinity) / picture.width,
    (height ?? Infinity) / picture.height,
  )
  const scale = Math.min(
    asked < Infinity ? asked : MM_PER_PX,
    area.width / picture.width,
    (area.height * TALLEST) / picture.height,
  )
  return { width: picture.width * scale, height: picture.height * scale }
}

/** A text with its pictures at their size on the page, for a table, whose column may shrink them. */
export function withSizedPictures(text: Text, area: Size): Text {
  const pictures = text.pictures.map((one) => ({ ...one, ...sizeOnPage(one, area) }))
  return new Text(text.paragraph, text.setting, text.pattern, text.role, pictures)
}

export function pictureStrips(
  pictures: readonly Illustration[],
  area: Size,
  align: Align = 'left',
): Strip[] {
  const lines: (Size & { shown: Illustration })[][] = []
  const widthOf = (line: Size[]): number => sum(line.map(({ width }) => width + GAP)) - GAP
  for (const shown of pictures) {
    const sized = { ...sizeOnPage(shown, area), shown }
    const last = lines.at(-1)
    if (last && widthOf([...last, sized]) <= area.width) last.push(sized)
    else lines.push([sized])
  }
  return lines.map((line) => {
    const height = Math.max(...line.map((one) => one.height))
    const place = { x: 0, y: 0, width: area.width, align }
    const left = leftOf(place, widthOf(line), line[0]!.shown.align ?? align)
    const items = line.map(({ shown, ...size }, index) => {
      const { picture, address, alt, link, tag } = shown
      const corner = { x: widthOf(line.slice(0, index)) + GAP, y: height - size.height }
      return { kind: 'picture', ...corner, ...size, picture, address, alt, link, tag } as const
    })
    return { height, groups: [placed(items, left)], above: GAP, below: GAP }
  })
}

/** The lines of a text whose pictures are all small, with each where it was typed. */
export function linesWithIcons(
  { runs }: TextBlock,
  { pictures, paragraph }: Text,
  fonts: Fonts,
  area: Size,
  style: LineStyle,
): Strip[] | undefined {
  const { size } = style
  const isIcon = (one: Illustration): boolean => {
    const { width, height } = sizeOnPage(one, area)
    return height <= ICON.height * size && width < area.width / 2
  }
  if (pictures.length === 0 || paragraph.leastLines === 0 || !pictures.every(isIcon))
    return undefined
  const space = fonts.width('\u00a0') * size
  const spans = runs.map(({ pattern, style: own, link }): IconSpan => ({
    text: pattern.join(''),
    ...own,
    link: link?.join(''),
  }))
  for (const icon of pictures.toReversed()) {
    const text = '\u00a0'.repeat(Math.ceil(sizeOnPage(icon, area).width / space))
    spans.splice(icon.after ?? 0, 0, { text, icon })
  }
  return lineStrips(new Paragraph(spans, fonts), area.width, style).map((strip) => {
    const { items } = strip.groups[0]!
    const line = items.find((item) => item.kind === 'line')!
    const icons = fonts.set(line.spans, line.rtl).flatMap((run) => {
      const { icon } = run.span as IconSpan
      if (!icon) return []
      const { width, height } = sizeOnPage(icon, area)
      const x = line.x + (run.x + run.width / 2) * size - width / 2
      const y = line.y - ICON.middle * size - height / 2
      const { picture, address, alt, link, tag } = icon
      return {
        kind: 'picture',
        x,
        y,
        width,
        height,
        picture,
        address,
        alt,
        link,
        tag,
      } satisfies Item
    })
    const height = Math.max(strip.height, ...icons.map((icon) => icon.height + GAP))
    return {
      ...strip,
      height,
      groups: [placed([...items, ...icons], 0, (height - strip.height) / 2)],
    }
  })
}
