// A document's pictures: their sizes, and the strips of those that stand between lines of text.
import type { Size } from '@quietzone/catalog/drawing'
import { MM_PER_PX } from '@quietzone/core'
import type { Align } from '../blocks/blocks.ts'
import { leftOf, sum } from '../piece.ts'
import { pictureAt } from '../photos.ts'
import { Text, type Illustration } from '../text.ts'
import { placed, type Strip } from './strip.ts'

/** In mm. */
const GAP = 1.2
/** The most of a page's height that a picture takes, so that a heading above it still has room. */
const TALLEST = 0.85

/** As large as on a screen, unless the page is smaller. It is never stretched. */
export function sizeOnPage({ picture, width, height, share }: Illustration, area: Size): Size {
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
      const corner = { x: widthOf(line.slice(0, index)) + GAP, y: height - size.height }
      return pictureAt(shown, { ...corner, ...size })
    })
    return { height, groups: [placed(items, left)], above: GAP, below: GAP }
  })
}
