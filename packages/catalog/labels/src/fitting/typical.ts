// One made-up row that needs as much room as any usual row of a run. Its layout is the run's.
import {
  SymbolRow,
  TableRow,
  Text,
  type Placement,
  type MeasuredText,
  type Part,
  type Place,
  type RowSymbol,
  type Setting,
  type Trial,
} from '@quietzone/catalog/typeset'
import { fullHeight, fullWidth } from '@quietzone/core'

/** A row that is at most this many times as long as the usual ones is not rare, however few are. */
const LONGER = 1.3
/** The greatest share of a run's rows that can be taken as rare. */
export const MOST_RARE = 0.5
/** Of two rows, neither is the exception. */
const LEAST_ROWS = 3
/** How many of the longest texts are measured. A shorter one seldom needs more lines than they do. */
const MEASURED = 10

/** Where a text of the layout stands. */
export interface TextSlot {
  /** Its place in `textsOf`, and how many items are drawn before it. */
  index: number
  order: number
  place: Place
  height: number
  /** Its `mostSize` is the size of the run. */
  setting: Setting
  trial: Trial
}

/** What a typical row is drawn on. Its texts leave their places here, and no items. */
export interface SlotPlacement extends Placement {
  slots: TextSlot[]
}

/** The texts of parts from `fillAll`. Every row of a template has each at the same index. */
export function textsOf(parts: readonly Part[]): (Text | undefined)[] {
  const texts: (Text | undefined)[] = []
  for (const part of parts) {
    if (part instanceof Text) texts.push(part)
    else if (part instanceof SymbolRow) texts.push(part.caption)
    else if (part instanceof TableRow) texts.push(...textsOf(part.cells.flat()))
  }
  return texts
}

/** The parts with each text replaced. `change` is given its index in `textsOf`. */
export function withTexts(
  parts: readonly Part[],
  change: (text: Text | undefined, index: number) => Text | undefined,
): Part[] {
  let index = 0
  const changed = (part: Part): Part => {
    if (part instanceof Text) return change(part, index++)!
    if (part instanceof TableRow) {
      const cells = part.cells.map((cell) => cell.map(changed))
      return new TableRow(cells, part.shape)
    }
    if (!(part instanceof SymbolRow)) return part
    return new SymbolRow(part.symbols, part.align, change(part.caption, index++))
  }
  return parts.map(changed)
}

/** The same line of several rows. It has the size that suits all, and the room of the largest. */
class TypicalText extends Text {
  readonly #texts: readonly Text[]
  readonly #index: number

  constructor(texts: readonly Text[], index: number) {
    const { paragraph, setting, pattern, role, pictures } = texts[0]!
    super(paragraph, setting, pattern, role, pictures)
    this.#texts = texts
    this.#index = index
  }

  override with(changes: Partial<Setting>): Text {
    const texts = this.#texts.map((text) => text.with(changes))
    return new TypicalText(texts, this.#index)
  }

  override widths(trial: Trial): [least: number, most: number] {
    const all = this.#texts.map((text) => text.widths(trial))
    return [Math.max(...all.map(([least]) => least)), Math.max(...all.map(([, most]) => most))]
  }

  override measure(width: number, trial: Trial): MeasuredText | undefined {
    const all = this.#texts.map((text) => text.measure(width, trial))
    if (!all.every((one) => one !== undefined)) return undefined
    const size = Math.min(...all.map((one) => one.size))
    const penalty = Math.max(...all.map((one) => one.penalty))
    if (all.some((one) => one.size > size)) {
      const even = this.with({ mostSize: size }).measure(width, trial)
      return even && { ...even, penalty }
    }
    const height = Math.max(...all.map((one) => one.height))
    const slot = { index: this.#index, height, setting: { ...this.setting, mostSize: size }, trial }
    return {
      width: Math.max(...all.map((one) => one.width)),
      height,
      size,
      penalty,
      draw: (place, placement) =>
        (placement as SlotPlacement).slots.push({ ...slot, place, order: placement.items.length }),
    }
  }
}

function largestFirst<One>(all: readonly One[], sizeOf: (one: One) => number): One[] {
  return all.toSorted((one, other) => sizeOf(other) - sizeOf(one))
}

/** The largest first, without those in the top `share` that are much larger than the rest. */
function withoutRare<One>(all: readonly One[], share: number, sizeOf: (one: One) => number): One[] {
  const sorted = largestFirst(all, sizeOf)
  const rare =
    all.length < LEAST_ROWS ? 0 : Math.min(Math.ceil(all.length * share), all.length >> 1)
  return sorted.filter((one) => sizeOf(one) <= LONGER * sizeOf(sorted[rare]!))
}

/** A line that few rows have still gets its place, unless only the most usual rows count. */
function typicalText(texts: (Text | undefined)[], index: number, share: number): Text | undefined {
  const filled = texts.filter((text): text is Text => text !== undefined && !text.isEmpty)
  const isLeftOut =
    filled.length === 0 || (share >= MOST_RARE && filled.length < share * texts.length)
  if (isLeftOut) return texts.find((text) => !text || text.isEmpty)
  const usual = withoutRare(filled, share, ({ paragraph }) => paragraph.text.length)
  const extremes = [
    ({ paragraph }: Text) => paragraph.longestLine,
    ({ paragraph }: Text) => paragraph.longestWord,
    ({ paragraph }: Text) => paragraph.leastLines,
    ({ paragraph }: Text) => paragraph.above + paragraph.below,
    ({ pictures }: Text) =>
      Math.max(0, ...pictures.map(({ picture }) => picture.height / picture.width)),
    ({ pictures }: Text) =>
      Math.max(0, ...pictures.map(({ picture }) => picture.width / picture.height)),
  ].map((sizeOf) => largestFirst(usual, sizeOf)[0]!)
  return new TypicalText([...new Set([...usual.slice(0, MEASURED), ...extremes])], index)
}

function modulesOf({ barcode: { encoded } }: RowSymbol): number {
  return Math.max(fullWidth(encoded), fullHeight(encoded))
}

/** `rows` are from `fillAll`. `share` is how many of them, at most, may be left out as rare. */
export function typicalRow(rows: readonly Part[][], share: number): Part[] {
  const symbols = rows[0]!.map((part, block) => {
    if (!(part instanceof SymbolRow)) return part
    const largest = part.symbols.map((_, at) => {
      const all = rows.map((row) => (row[block] as SymbolRow).symbols[at]!)
      return withoutRare(all, share, modulesOf)[0]!
    })
    return new SymbolRow(largest, part.align, undefined)
  })
  const texts = rows.map(textsOf)
  const inAllRows = (index: number) => texts.map((row) => row[index])
  return withTexts(symbols, (_, index) => typicalText(inAllRows(index), index, share))
}
