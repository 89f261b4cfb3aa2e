// All stock that has a name. The tables are files, each of which is read when a name needs it.
import { readFileSync } from 'node:fs'
import type { Pair } from '@quietzone/catalog/template'
import { MM_PER_INCH } from '@quietzone/core'
import { distPath } from '@quietzone/core/assets'
import { COMMON_STOCK } from './common.ts'
import { sheet, type Printer, type Stock } from './stock.ts'

/** The resolution of DYMO's LabelWriters, in whose dots their table counts. */
const DYMO_DPI = 300

/** A line of a table holds pairs of measures, one word, and all the names of that stock. */
function readTable(
  file: string,
  read: (pair: (index: number) => Pair, word: string) => Stock,
): Stock[] {
  const lines = readFileSync(distPath(`labels/${file}`), 'utf8')
    .trim()
    .split(/\r?\n/)
  return lines
    .filter((line) => !line.startsWith('#'))
    .flatMap((line) => {
      const [measures = '', word = '', names = ''] = line.split('\t')
      const figures = measures.split(' ').map(Number)
      const stock = read((index) => [figures[2 * index]!, figures[2 * index + 1]!], word)
      return names.split(' ').map((name) => ({ ...stock, name }))
    })
}

function readSheet(pair: (index: number) => Pair, shape: string): Stock {
  const [width, height] = pair(0)
  const stock = sheet('', { width, height }, pair(1), pair(2), pair(3), pair(4))
  return { ...stock, round: shape === 'round' }
}

function readDymo(pair: (index: number) => Pair, feed: string): Stock {
  const inMm = (index: number): Pair =>
    pair(index).map((dots) => (dots * MM_PER_INCH) / DYMO_DPI) as Pair
  const [width, height] = inMm(0)
  const grid = pair(1)
  const label: Pair = [width / grid[0], height / grid[1]]
  const stock = sheet('', { width, height }, label, grid, [0, 0], label)
  const printer: Printer = { dpi: DYMO_DPI, margins: [inMm(2), inMm(3)] }
  const sideways = feed === 'sideways'
  // CUPS does not turn a square page, so a pair of long labels is turned on it.
  return { ...stock, printer, sideways, turn: !sideways && grid[0] > 1 ? 90 : undefined }
}

let usual: readonly Stock[] | undefined
let all: readonly Stock[] | undefined

/** The best known sheets, and the rolls of label printers. */
export function usualStock(): readonly Stock[] {
  return (usual ??= [...COMMON_STOCK, ...readTable('dymo.tsv', readDymo)])
}

export function allStock(): readonly Stock[] {
  if (all) return all
  const common = new Set(COMMON_STOCK.map(({ name }) => name))
  const sheets = readTable('sheets.tsv', readSheet).filter(({ name }) => !common.has(name))
  return (all = [...usualStock(), ...sheets])
}
