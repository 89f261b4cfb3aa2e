// The stock that is known without loading a table.
import { A4, LETTER } from '@quietzone/catalog/drawing'
import type { Pair } from '@quietzone/catalog/template'
import { MM_PER_INCH } from '@quietzone/core'
import { roll, sheet, tape, type Edges, type Printer, type Stock } from './stock.ts'

/** The measures follow LibreOffice's label table. */
const SHEETS = [
  sheet('avery-5160', LETTER, [66.68, 25.4], [3, 10], [4.78, 12.7], [69.85, 25.4]),
  sheet('avery-5163', LETTER, [101.6, 50.8], [2, 5], [3.96, 12.7], [106.36, 50.8]),
  sheet('avery-5167', LETTER, [44.45, 12.7], [4, 20], [7.14, 12.7], [52.4, 12.7]),
  sheet('avery-l7159', A4, [64, 33.86], [3, 8], [6.46, 13.06], [66.54, 33.86]),
  sheet('avery-l7160', A4, [63.5, 38.1], [3, 7], [7.2, 15.15], [66.04, 38.1]),
  sheet('avery-l7163', A4, [99.06, 38.1], [2, 7], [4.67, 15.15], [101.6, 38.1]),
  sheet('avery-l7165', A4, [99.06, 67.73], [2, 4], [4.67, 13.04], [101.6, 67.73]),
  sheet('avery-l7651', A4, [38.1, 21.17], [5, 13], [4.67, 10.9], [40.64, 21.17]),
  sheet('avery-l4731', A4, [25.4, 10], [7, 27], [8.48, 13.43], [27.94, 10]),
]

const QL = { dpi: 300 }
/** The dots that a QL printer feeds before and after a piece of tape. */
const QL_FEED = 35
const PT = { dpi: 180, takesTapeAsRead: true }

/** `dots` is the printable area, in the middle of the label. Along tape, it is what lies outside. */
function printedBy(printer: Omit<Printer, 'margins'>, stock: Stock, dots: Pair): Stock {
  const margins = (['width', 'height'] as const).map((side, axis): Pair => {
    const length = (dots[axis]! * MM_PER_INCH) / printer.dpi
    const margin = stock.endless === side ? length : (stock.label[side] - length) / 2
    return [margin, margin]
  })
  return { ...stock, printer: { ...printer, margins: margins as Edges } }
}

/** Brother's DK-11201 is DK-1201 in America. */
function brother(part: number, stock: Stock, dots: Pair): Stock[] {
  return [String(part), String(part).slice(1)].map((number) =>
    printedBy(QL, { ...stock, name: `brother-dk-${number}` }, dots),
  )
}

const across = (part: number, label: Pair, dots: Pair): Stock[] =>
  brother(part, roll('', label), dots)

const sideways = (part: number, label: Pair, dots: Pair): Stock[] =>
  brother(part, { ...roll('', label), sideways: true }, dots)

const circle = (part: number, size: number, dots: number): Stock[] =>
  brother(part, { ...roll('', [size, size]), round: true }, [dots, dots])

function endless(part: number, width: number, dots: number): Stock[] {
  const stock = tape('', width)
  return brother(part, stock, stock.sideways ? [QL_FEED, dots] : [dots, QL_FEED])
}

/** The sizes in mm, and the printable areas in dots, follow brother_ql. */
const BROTHER_QL = [
  sideways(11201, [90, 29], [991, 306]),
  across(11209, [62, 29], [696, 271]),
  sideways(11202, [100, 62], [1109, 696]),
  sideways(11203, [87, 17], [956, 165]),
  sideways(11204, [54, 17], [566, 165]),
  sideways(11208, [90, 38], [991, 413]),
  across(11221, [23, 23], [202, 202]),
  across(11240, [102, 51], [1164, 526]),
  across(11241, [102, 152], [1164, 1660]),
  circle(11207, 58, 618),
  circle(11218, 24, 236),
  circle(11219, 12, 94),
  endless(22205, 62, 696),
  endless(22210, 29, 306),
  endless(22211, 29, 306),
  endless(22212, 62, 696),
  endless(22214, 12, 106),
  endless(22223, 50, 554),
  endless(22225, 38, 413),
  endless(22243, 102, 1164),
  endless(22251, 62, 696),
]

/** The width of each tape in mm, and the dots that are printed across it. */
const P_TOUCH_TAPES: Pair[] = [
  [3.5, 24],
  [6, 32],
  [9, 50],
  [12, 70],
  [18, 112],
  [24, 128],
]

const P_TOUCH = P_TOUCH_TAPES.map(([width, dots]) =>
  printedBy(PT, tape(`brother-tze-${width}`, width), [0, dots]),
)

export const COMMON_STOCK: readonly Stock[] = [...SHEETS, ...BROTHER_QL.flat(), ...P_TOUCH]
