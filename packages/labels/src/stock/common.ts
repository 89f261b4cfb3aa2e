// The stock that is known without loading the table of sheets.
import type { Pair } from '@quietzone/template'
import { A4, LETTER } from '@quietzone/drawing'
import { roll, sheet, tape, type Stock } from './stock.ts'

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

/** Unless it is known, the printable area is taken to end 3 mm from a label's ends, or 6 on a long one. */
function dymo(parts: string, label: Pair, printable?: Pair): Stock[] {
  const [length, width] = label
  const reach: Pair = printable ?? [length - (length < 80 ? 6 : 12), width - 3]
  return parts.split(' ').map((part) => roll(`dymo-${part}`, label, reach))
}

/** The sizes follow gLabels. */
const DYMO = [
  dymo('30252 99010', [89, 28], [77, 26]),
  dymo('30334 11354', [57, 32], [51, 26]),
  dymo('99012 99013 30321', [89, 36], [77, 33]),
  dymo('11352', [54, 25]),
  dymo('11353', [25, 13]),
  dymo('11355', [51, 19]),
  dymo('11356', [89, 41]),
  dymo('30256', [102, 59]),
  dymo('30258 99015', [70, 54]),
  dymo('30327', [87, 14]),
  dymo('30332', [25, 25]),
  dymo('30374', [89, 51]),
  dymo('30376', [51, 14]),
  dymo('30856', [106, 62]),
  dymo('99014', [101, 54]),
  dymo('99017', [50, 12]),
  dymo('99019', [190, 59]),
]

/** Brother's DK-11201 is DK-1201 in America. */
function brother(part: number, make: (name: string) => Stock): Stock[] {
  return [String(part), String(part).slice(1)].map((number) => make(`brother-dk-${number}`))
}

const cut = (part: number, label: Pair, printable: Pair): Stock[] =>
  brother(part, (name) => roll(name, label, printable))

const circle = (part: number, label: number, printable: number): Stock[] =>
  brother(part, (name) => ({ ...roll(name, [label, label], [printable, printable]), round: true }))

const endless = (part: number, width: number, printable: number): Stock[] =>
  brother(part, (name) => tape(name, width, [(width - printable) / 2, 3]))

/** The sizes and printable areas follow brother_ql. */
const BROTHER = [
  cut(11201, [90, 29], [83.9, 25.9]),
  cut(11209, [62, 29], [58.9, 22.9]),
  cut(11202, [100, 62], [93.9, 58.9]),
  cut(11203, [87, 17], [80.9, 13.9]),
  cut(11204, [54, 17], [47.9, 13.9]),
  cut(11208, [90, 38], [83.9, 34.9]),
  cut(11221, [23, 23], [17.1, 17.1]),
  cut(11240, [102, 51], [98.5, 44.5]),
  cut(11241, [102, 152], [98.5, 140.5]),
  circle(11207, 58, 52.3),
  circle(11218, 24, 20),
  circle(11219, 12, 8),
  endless(22205, 62, 58.9),
  endless(22210, 29, 25.9),
  endless(22211, 29, 25.9),
  endless(22212, 62, 58.9),
  endless(22214, 12, 9),
  endless(22223, 50, 46.9),
  endless(22225, 38, 34.9),
  endless(22243, 102, 98.5),
  endless(22251, 62, 58.9),
]

export const COMMON_STOCK: readonly Stock[] = [...SHEETS, ...DYMO.flat(), ...BROTHER.flat()]
