// The first page and the last: a picture that runs off the edges, the brand, and words under them.
import type { ItemGroup, Page, PlacedPicture, Size } from '@quietzone/catalog/drawing'
import { isLight, MARGIN, POINT } from '../measures.ts'
import { fittedPicture } from '../photos.ts'
import { box } from '../piece.ts'
import { joined, moved, placed, type Strip } from './strip.ts'
import type { BookStyle, NamedPicture } from './style.ts'
import { textStrip, type LineStyle } from './text.ts'
import type { Typesetter } from './typesetter.ts'

/** The share of the page's height that the picture has. Between these, it is not cropped. */
const PICTURE = { least: 0.62, most: 0.72 }
/** A picture that would lose more than this share is a logo or a banner, and is shown whole. */
const MOST_CROPPED = 0.4
/** In points, on paper as wide as A4. */
const SIZES = { title: 34, description: 13, footer: 12, paper: 210 }
/** In mm: the space above the title, and between it and the description. */
const SPACE = { title: 16, description: 5 }
/** In mm, on A4: the most that a brand takes, and the white around it, which any logo is made for. */
const BRAND = { width: 46, height: 17, padding: 5.5 }
/** Text that is too long for its place is tried again at this share of its size. */
const SHRINK = 0.85

interface Wording extends Pick<LineStyle, 'size' | 'leading' | 'align'> {
  text: string
  role: 'H1' | 'P'
}

function scaleOf({ width, height }: Size): number {
  return Math.min(Math.sqrt(width / SIZES.paper), height / SIZES.paper)
}

/** The texts in the largest type that fits the height. */
function wording(setter: Typesetter, texts: Wording[], height: number): Strip {
  const { accent, area, paper } = setter
  const color = accent && !isLight(accent) ? '#ffffff' : undefined
  for (let scale = Math.sqrt(paper.width / SIZES.paper); ; scale *= SHRINK) {
    const strips = texts.map(({ text, role, size, ...rest }) => {
      const style = { ...rest, tag: { role }, size: size * POINT * scale, color, balanced: true }
      const strip = textStrip(setter, { text, bold: role === 'H1' }, area.width, style)
      return { ...strip, above: SPACE.description * scale }
    })
    const strip = joined(strips)
    if (strip.height <= height) return strip
  }
}

/** As large as the box allows, at its corner. */
export function brandIn({ brand }: BookStyle, most: Size): PlacedPicture | undefined {
  if (!brand?.picture) return undefined
  const { picture, address } = brand
  return { ...fittedPicture({ picture, address }, most), x: 0, y: 0 }
}

/** The brand on a white field, which reaches `above` mm further up. */
function brandField(style: BookStyle, paper: Size, alt: string, above = 0): ItemGroup {
  const scale = scaleOf(paper)
  const brand = brandIn(style, { width: BRAND.width * scale, height: BRAND.height * scale })
  if (!brand) return placed([])
  const padding = BRAND.padding * scale
  const [width, height] = [brand.width + 2 * padding, brand.height + 2 * padding]
  const field = box(0, -above, width, height + above, '#ffffff')
  const items = [field, { ...brand, x: padding, y: padding, alt }]
  return { x: 0, y: 0, width, height, items, tag: { role: 'Div' } }
}

/** Cropped to fill the field, or else whole, and then below the `top` mm. */
function pictureIn(
  field: Size,
  bleed: number,
  { picture, address }: NamedPicture,
  alt: string,
  top = 0,
): ItemGroup {
  if (!picture) return placed([])
  const [width, height] = [field.width + 2 * bleed, field.height + bleed]
  const shown = { picture, address, alt }
  const cropped = fittedPicture(shown, { width, height }, Math.max)
  if (1 - (width * height) / (cropped.width * cropped.height) <= MOST_CROPPED)
    return { x: -bleed, y: -bleed, width, height, clips: true, items: [cropped] }
  const { side } = MARGIN
  const inner = { width: field.width - 2 * side, height: field.height - top - 2 * side }
  return placed([fittedPicture(shown, inner)], side, top + side)
}

/** Where the picture ends, and the words' field begins. */
function edgeOf({ picture }: NamedPicture, { width, height }: Size): number {
  const natural = picture ? (width * picture.height) / picture.width / height : 0
  return height * Math.min(PICTURE.most, Math.max(PICTURE.least, natural))
}

/** What touches an edge of the page reaches `bleed` mm past it. */
function pageOf(
  { paper, accent, fonts }: Typesetter,
  edge: number,
  bleed: number,
  picture: ItemGroup,
  over: ItemGroup[],
): Page {
  const { width, height } = paper
  const field = accent ? [box(-bleed, edge, width + 2 * bleed, height - edge + bleed, accent)] : []
  const rest = over.map((group) => ({ ...group, fonts }))
  return { width, height, labels: [{ ...picture, tag: { role: 'Div' } }, placed(field), ...rest] }
}

/** Its first item is the picture. The brand hangs from the top of the page. */
export function coverPage(
  style: BookStyle,
  setter: Typesetter,
  title: string,
  description = '',
): Page {
  const { bleed = 0 } = style
  const { paper } = setter
  const edge = edgeOf(style.cover!, paper)
  const space = Math.min(SPACE.title, (paper.height - edge) / 6)
  const texts: Wording[] = [
    { text: title, role: 'H1', size: SIZES.title, leading: 1.1 },
    { text: description, role: 'P', size: SIZES.description, leading: 1.4 },
  ]
  const text = wording(setter, texts, paper.height - edge - 2 * space)
  const drop = BRAND.padding * scaleOf(paper)
  const brand = brandField(style, paper, title, drop + bleed)
  const picture = pictureIn({ ...paper, height: edge }, bleed, style.cover!, title, brand.height)
  const lines = moved(text.groups, MARGIN.side, edge + space)
  return pageOf(setter, edge, bleed, picture, [{ ...brand, x: MARGIN.side, y: drop }, ...lines])
}

/** Its first item is the picture. The brand stands on that picture's edge, above the footer. */
export function backCoverPage(style: BookStyle, setter: Typesetter, title: string): Page {
  const { bleed = 0, footer = '' } = style
  const { paper } = setter
  const edge = edgeOf(style.backCover!, paper)
  const brand = brandField(style, paper, title)
  const top = edge + brand.height / 2
  const room = paper.height - top
  const space = Math.min(SPACE.title, room / 6)
  const words = { text: footer, size: SIZES.footer, leading: 1.5 }
  const text = wording(setter, [{ ...words, role: 'P', align: 'center' }], room - 2 * space)
  const picture = pictureIn({ ...paper, height: edge }, bleed, style.backCover!, title)
  return pageOf(setter, edge, bleed, picture, [
    { ...brand, x: (paper.width - brand.width) / 2, y: top - brand.height },
    ...moved(text.groups, MARGIN.side, top + (room - text.height) / 2),
  ])
}
