// A card as bands, one below the other. Each band is as high as its like on any card of the row.
import type { ItemGroup } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  box,
  GREY,
  HAIRLINE,
  moved,
  symbolsApart,
  type Part,
  placed,
  POINT,
  printable,
  takePictures,
  Text,
  TEXT,
  type Block,
  type Drawn,
  type Illustration,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { ElementContent } from 'hast'
import type { Plan } from '../cards.ts'
import { fieldNodes } from '../table.ts'
import { drawTables } from './card-table.ts'
import { FIELD_TEXT, SYMBOLS } from './design.ts'

export interface Band {
  /** In mm: the space above it, unless it is the first, and its height. */
  above: number
  height: number
  groups: ItemGroup[]
  /** Whether a further variant begins with it. */
  isVariant?: boolean
  /** What it was drawn from, if it is a table. */
  table?: Part[]
  /** Whether it goes on with the table above it. */
  isRow?: boolean
  /** For a band that holds these, which are placed once the photos' height is known. */
  pictures?: readonly Illustration[]
}

export interface CardBands {
  parts: ElementContent[]
  /** Changes when cards that were set before would now be set in another way. */
  readonly version: number
  /** The bands of each part. */
  set(row: RowWithGaps, width: number): Band[][]
}

/** In mm: above a paragraph, a line, the text under a photo and a rule; below the rule; beside a price. */
const SPACE = { paragraph: 1.4, line: 0.4, underPhoto: 2.6, foot: 2, rule: 1.3, price: 2.5 }
const TEMPLATE_TEXT = 9 * POINT

const NO_BAND: Band = { above: 0, height: 0, groups: [] }

function bandOf({ items, height }: Drawn, above: number): Band {
  return { above, height, groups: height > 0 ? [placed(items)] : [] }
}

/** The rows of a table stay together, and any other block is by itself. */
function runsOf(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = []
  for (const block of blocks.filter(({ kind }) => kind !== 'gap')) {
    const last = runs.at(-1)
    if (block.kind === 'table-row' && last?.[0]!.kind === 'table-row') last.push(block)
    else runs.push([block])
  }
  return runs
}

/** The variants' tables as one, with a band for each variant. */
export function tableBands(setter: Typesetter, tables: Part[][], width: number): Band[] {
  return drawTables(setter, tables, width).map((drawn, index) => ({
    ...bandOf(drawn, index > 0 ? 0 : SPACE.paragraph),
    isVariant: index > 0,
    isRow: true,
  }))
}

export function templateBands({ template, options }: Plan, setter: Typesetter): CardBands {
  const parts = template.nodes.filter((node) => node.type !== 'text' || node.value.trim())
  const setters = parts.map((part) =>
    runsOf(setter.blocks([part])).map((blocks, index) => {
      const [block] = blocks
      const fill = setter.filler(symbolsApart(blocks, false), SYMBOLS.card)
      const above = index === 0 || block!.kind !== 'text' ? SPACE.paragraph : SPACE.line
      const slot = block!.kind === 'text' ? block!.pictures[0] : undefined
      return (row: RowWithGaps, width: number): Band[] => {
        const filled = fill(row)
        if (block!.kind === 'table-row') {
          const [band] = tableBands(setter, [filled], width)
          return [options.product ? { ...band!, table: filled } : band!]
        }
        if (!slot) return [bandOf(setter.draw(filled, width, TEMPLATE_TEXT), above)]
        const [pictures, rest] = filled[0] instanceof Text ? takePictures(filled[0]) : [[]]
        const text = setter.draw(rest && !rest.isEmpty ? [rest] : [], width, TEMPLATE_TEXT)
        const photo = {
          above: SPACE.paragraph,
          height: 0,
          groups: [],
          pictures: printable(pictures),
        }
        const bands = [photo, bandOf(text, SPACE.paragraph)]
        return slot.trails ? bands.reverse() : bands
      }
    }),
  )
  return {
    parts,
    version: 0,
    set: (row, width) => setters.map((all) => all.flatMap((set) => set(row, width))),
  }
}

/** The price stands beside the barcode, as long as every card has the room. */
export function fieldBands(plan: Plan, setter: Typesetter): CardBands {
  const nodes = fieldNodes(plan)
  const filler = (name: keyof typeof FIELD_TEXT) =>
    setter.filler(setter.blocks(nodes[name]?.children ?? [], FIELD_TEXT[name]), SYMBOLS.card)
  const symbol = (align: 'left' | 'right') =>
    setter.filler(setter.blocks(nodes.value!.children, { align }), SYMBOLS.card)
  const [title, subtitle, price] = [filler('title'), filler('subtitle'), filler('price')]
  const image = nodes.image && setter.filler(setter.blocks([nodes.image]), SYMBOLS.card)
  const symbols = { left: symbol('left'), right: symbol('right') }
  let isStacked = !nodes.price

  /** It ties the price to the barcode, and shows the width of a card that has no frame. */
  const rules = new Map<number, Band>()
  const rule = (width: number): Band => {
    if (!rules.has(width)) {
      const groups = [placed([box(0, 0, width, HAIRLINE, GREY.rule)])]
      rules.set(width, { above: SPACE.foot, height: SPACE.rule, groups })
    }
    return rules.get(width)!
  }
  const foot = (draw: (fill: typeof price) => Drawn, width: number): Band => {
    const amount = draw(price)
    const bars = draw(isStacked ? symbols.left : symbols.right)
    if (isStacked) {
      const y = amount.height && amount.height + SPACE.paragraph
      const groups = [placed(amount.items), placed(bars.items, 0, y)]
      return { above: SPACE.line, height: y + bars.height, groups }
    }
    isStacked = amount.width + SPACE.price + bars.width > width
    if (isStacked) return foot(draw, width)
    const groups = [placed(amount.items), placed(bars.items)]
    return { above: SPACE.line, height: Math.max(amount.height, bars.height), groups }
  }

  return {
    parts: Object.values(nodes),
    get version() {
      return Number(isStacked)
    },
    set(row, width) {
      const draw = (fill: typeof price): Drawn => setter.draw(fill(row), width, TEXT.compact)
      const pictures = image?.(row).flatMap((part) => (part instanceof Text ? part.pictures : []))
      const photo: Band[][] = pictures
        ? [[{ above: 0, height: 0, groups: [], pictures: printable(pictures) }]]
        : []
      const name = bandOf(draw(title), SPACE.underPhoto)
      const second = nodes.subtitle ? bandOf(draw(subtitle), SPACE.line) : NO_BAND
      if (plan.options.product) {
        return photo.concat(nodes.title ? [[name]] : [], [[rule(width), second, foot(draw, width)]])
      }
      // The subtitle stays under its title, also beside a title of more lines.
      const y = name.height && second.height && name.height + SPACE.line
      name.groups = name.groups.concat(moved(second.groups, 0, y))
      name.height = Math.max(name.height, y + second.height)
      return photo.concat([[name, rule(width), foot(draw, width)]])
    },
  }
}
