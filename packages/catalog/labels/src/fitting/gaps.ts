// Rows that lack barcodes. Each is fitted as if its template had only those that it has.
import { element, type FilledRow, type RowWithGaps } from '@quietzone/catalog/template'
import { ERROR, type Block } from '@quietzone/catalog/typeset'
import type { Printed } from '../packing.ts'
import type { RowFitter } from './larger-stock.ts'

/** The indexes of the barcodes that a row has. */
function presentIn({ barcodes }: RowWithGaps): number[] {
  return [...barcodes.keys()].filter((index) => barcodes[index])
}

function isWhole(row: RowWithGaps): boolean {
  return !row.barcodes.includes(undefined)
}

function blocksWith(blocks: readonly Block[], present: readonly number[]): Block[] {
  const kept = blocks.flatMap((block): Block[] => {
    if (block.kind !== 'symbols') return [block]
    const indexes = block.indexes.map((index) => present.indexOf(index)).filter((at) => at >= 0)
    return indexes.length > 0 ? [{ ...block, indexes }] : []
  })
  // A gap stands only between two other blocks.
  const isContent = ({ kind }: Block): boolean => kind !== 'gap'
  const end = kept.findLastIndex(isContent)
  return kept.filter(
    (block, at) => isContent(block) || (at > 0 && at < end && isContent(kept[at - 1]!)),
  )
}

function closedUp(row: RowWithGaps): FilledRow {
  if (isWhole(row)) return row as FilledRow
  const present = presentIn(row)
  return {
    ...row,
    barcodes: present.map((index) => row.barcodes[index]!),
    notifyOf: (at, code, message) => row.notifyOf(present[at]!, code, message),
    refuse: (at, error) => row.refuse(present[at]!, error),
    encodeAgain: (at, changes) => row.encodeAgain(present[at]!, changes),
  }
}

/** All that a bad row's label shows, for our own layout and for a browser's. */
export function errorBlock(text: string): Block {
  const runs = [{ pattern: [text], style: { bold: true } }]
  const nodes = [element('b', { style: `color:${ERROR.color}` }, { type: 'text', value: text })]
  return { kind: 'text', runs, pictures: [], setting: ERROR, markup: { parent: undefined, nodes } }
}

/** @throws {BarcodeError} */
export function gapFitter(
  blocks: readonly Block[],
  fitterFor: (blocks: readonly Block[]) => RowFitter,
): { survey(rows: readonly RowWithGaps[]): void; fit(row: RowWithGaps): Printed } {
  const whole = fitterFor(blocks)
  /** By the barcodes that their rows have. */
  const others = new Map<string, RowFitter>()

  function fitterOf(row: RowWithGaps): RowFitter {
    if (isWhole(row)) return whole
    const present = presentIn(row)
    const key = present.join()
    if (!others.has(key)) others.set(key, fitterFor(blocksWith(blocks, present)))
    return others.get(key)!
  }

  return {
    survey(rows) {
      for (const fitter of new Set(rows.map(fitterOf)))
        fitter.survey?.(rows.filter((row) => fitterOf(row) === fitter).map(closedUp))
    },
    fit: (row) => fitterOf(row).fit(closedUp(row)),
  }
}
