// The front page: a picture that runs off the edges, and under it the title and the description.
import type { ItemGroup, Page, Picture, Size } from '@quietzone/catalog/drawing'
import { MARGIN, POINT } from '../measures.ts'
import { contained } from '../photos.ts'
import { box } from '../piece.ts'
import { joined, moved, placed, type Strip } from './strip.ts'
import { textStrip } from './text.ts'
import type { Typesetter } from './typesetter.ts'

export interface Cover {
  /** Missing if it cannot be read. */
  picture: Picture | undefined
  address: string
  /** That of the catalog which names the picture. */
  setter: Typesetter
}

/** The share of the page's height that the picture has. Between these, it is not cropped. */
const PICTURE = { least: 0.62, most: 0.72 }
/** A picture that would lose more than this share is a logo or a banner, and is shown whole. */
const MOST_CROPPED = 0.4
/** In points, on paper as wide as A4. */
const SIZES = { title: 34, description: 13, paper: 210 }
/** In mm: the space above the title, and between it and the description. */
const SPACE = { title: 16, description: 5 }
/** Text that is too long for its place is tried again at this share of its size. */
const SHRINK = 0.85
/** Above this brightness, from 0 to 255, text on the accent is black. */
const LIGHT = 150

function isLight(color: string): boolean {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) =>
    parseInt(color.slice(at, at + 2), 16),
  )
  return 0.299 * red + 0.587 * green + 0.114 * blue > LIGHT
}

/** The largest that fits the height. */
function wording(setter: Typesetter, title: string, description: string, height: number): Strip {
  const { accent, area, paper } = setter
  const color = accent && !isLight(accent) ? '#ffffff' : undefined
  for (let scale = Math.sqrt(paper.width / SIZES.paper); ; scale *= SHRINK) {
    const style = (size: number, leading: number, role: 'H1' | 'P') => ({
      tag: { role },
      size: size * POINT * scale,
      leading,
      color,
      balanced: true,
    })
    const strip = joined([
      textStrip(setter, { text: title, bold: true }, area.width, style(SIZES.title, 1.1, 'H1')),
      {
        ...textStrip(setter, { text: description }, area.width, style(SIZES.description, 1.4, 'P')),
        above: SPACE.description * scale,
      },
    ])
    if (strip.height <= height) return strip
  }
}

function pictureIn(
  field: Size,
  bleed: number,
  { picture, address }: Cover,
  alt: string,
): ItemGroup {
  if (!picture) return placed([])
  const [width, height] = [field.width + 2 * bleed, field.height + bleed]
  const scale = Math.max(width / picture.width, height / picture.height)
  const size = { width: picture.width * scale, height: picture.height * scale }
  if (1 - (width * height) / (size.width * size.height) > MOST_CROPPED) {
    const inner = { width: field.width - 2 * MARGIN.side, height: field.height - 2 * MARGIN.side }
    const slot = { picture, address, alt, width: undefined, height: undefined, trails: false }
    return placed(contained([slot], inner), MARGIN.side, MARGIN.side)
  }
  const corner = { x: (width - size.width) / 2, y: (height - size.height) / 2 }
  const items = [{ kind: 'picture', ...corner, ...size, picture, address, alt } as const]
  return { x: -bleed, y: -bleed, width, height, clips: true, items }
}

/** What touches an edge reaches `bleed` mm past it. */
export function coverPage(cover: Cover, title: string, description = '', bleed = 0): Page {
  const { setter, picture } = cover
  const { width, height } = setter.paper
  const natural = picture ? (width * picture.height) / picture.width / height : 0
  const edge = height * Math.min(PICTURE.most, Math.max(PICTURE.least, natural))
  const space = Math.min(SPACE.title, (height - edge) / 6)
  const text = wording(setter, title, description, height - edge - 2 * space)
  const groups: ItemGroup[] = [
    { ...pictureIn({ width, height: edge }, bleed, cover, title), tag: { role: 'Div' } },
  ]
  if (setter.accent) {
    groups.push(
      placed([box(-bleed, edge, width + 2 * bleed, height - edge + bleed, setter.accent)]),
    )
  }
  const lines = moved(text.groups, MARGIN.side, edge + space)
  return {
    width,
    height,
    labels: [...groups, ...lines.map((line) => ({ ...line, fonts: setter.fonts }))],
  }
}
