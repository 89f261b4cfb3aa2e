// What pages are filled with. Lengths are in millimetres.
import {
  symbolSize,
  type Drawing,
  type Fonts,
  type Item,
  type ItemGroup,
  type Rectangle,
  type Size,
  type Tag,
} from '@quietzone/catalog/drawing'

/** Content across the page that stays in one piece, such as a line of text or a row of cards. */
export interface Strip {
  height: number
  /** Placed from its top left corner. */
  groups: ItemGroup[]
  /** The space around it. Two neighbours share the larger, and a page's ends have none. */
  above?: number | undefined
  below?: number | undefined
  /** How much the space above it may grow, so that a full page ends nearer its foot. */
  stretch?: number | undefined
  keepsWithNext?: boolean | undefined
  /** Whether it stands for the end of the page, and has no content. */
  endsPage?: boolean | undefined
  /** What stands above it if it begins a page, such as the head of its table. */
  head?: Strip | undefined
  /** With `keepsWithNext`: a page may still end after it, if it would otherwise be too empty. */
  isLoose?: boolean | undefined
  /** By how many mm its photos may become lower or higher, for a page that would be too empty. */
  resize?:
    | { least: number; most: number; by(change: number): Pick<Strip, 'height' | 'groups'> }
    | undefined
  bookmark?: { level: number; title: string } | undefined
  /** The names by which links lead here. */
  ids?: string[] | undefined
  entries?: Entry[] | undefined
  /** The group that begins here, for the running head: its name, after that of the group it is in. */
  group?: readonly string[] | undefined
  /** What the index lists with this page. */
  terms?: readonly string[] | undefined
}

/** A line of contents. It leads to a strip, and gets the number of that page at its right end. */
export interface Entry extends Rectangle {
  id: string
  baseline: number
  tag: Tag
}

/** Strips that were set for one paper, in one set of fonts. */
export interface Section {
  paper: Size
  fonts: Fonts
  strips: Strip[]
  /** The names by which links lead to its first strip. */
  ids?: string[] | undefined
  /** In place of `strips`, once it is known how many mm of its first page are taken. */
  stripsAfter?: ((used: number) => Strip[]) | undefined
}

/** Pages that are complete, as sheets of labels are. They get no number and no running title. */
export interface Sheets {
  sheets: Drawing
}

/** One document of several. It begins a page. */
export interface Chapter {
  id?: string | undefined
  parts: (Section | Sheets)[]
  /** Where a relative address leads: to a web address, to `#id`, or nowhere. */
  resolve?(address: string): string | undefined
}

/** In ems: how far a line reaches above its baseline, and its height. */
const LINE = { above: 0.95, height: 1.2 }

/** The place that an item takes. A line's width is not known here. */
export function boundsOf(item: Item): Rectangle {
  const { x, y } = item
  if (item.kind === 'line') {
    return { x, y: y - LINE.above * item.size, width: 0, height: LINE.height * item.size }
  }
  if (item.kind !== 'symbol') return { x, y, width: item.width, height: item.height }
  return { x, y, ...symbolSize(item.barcode, item.module, item.bars) }
}

export function placed(items: readonly Item[], x = 0, y = 0, tag?: Tag): ItemGroup {
  // V8 stores a field as its first values suggest. Begun with whole numbers, every group of a
  // catalog would be converted, slowly, when the first one stands at a fraction.
  const group = { x: 0.5, y: 0.5, width: 0, height: 0, items, tag }
  group.x = x
  group.y = y
  return group
}

export function moved(groups: readonly ItemGroup[], across: number, down: number): ItemGroup[] {
  return groups.map((group) => ({ ...group, x: group.x + across, y: group.y + down }))
}

/** The strips as one, which no page divides. */
export function joined(strips: readonly Strip[]): Strip {
  const whole: Strip = { height: 0, groups: [], above: strips[0]?.above }
  for (const [index, strip] of strips.entries()) {
    if (index > 0) whole.height += spaceBetween(strips[index - 1]!, strip)
    whole.groups.push(...moved(strip.groups, 0, whole.height))
    whole.height += strip.height
    whole.below = strip.below
  }
  return whole
}

export function spaceBetween(upper: Strip, lower: Strip): number {
  return Math.max(upper.below ?? 0, lower.above ?? 0)
}
