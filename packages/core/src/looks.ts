// How each family of symbols is laid out. The stylesheet, the SVG and label fitting share this.

/** Digits printed under the bars of an EAN or UPC symbol, one every seven modules. */
export interface DigitGroup {
  digits: number
  /** The first digit's left edge, in modules from the first bar. */
  at: number
  /** UPC's outer digits are set smaller. */
  small?: true
}

export interface Look {
  /** The stylesheet's class for it, after `qz-`. */
  name: string
  /** Rows of a matrix symbol are this many modules high. Linear symbols have none. */
  rowHeight?: 1 | 3
  /** Quiet zones in modules. A matrix symbol has the same above and below. */
  quiet: readonly [left: number, right: number]
  /** The quiet zone after an add-on, if it is not `ADDON_QUIET`. */
  afterAddon?: number
  /** Module widths in mm: the standard's least, and the default in print. */
  module: { least: number; target: number; most?: number }
  /** The standard's greatest length in mm, with the quiet zones. */
  longest?: number
  /** The default module on screen, in px. */
  screen: number
  /** Default bar height in modules. */
  height: number
  /** Spans of modules, from the first bar, whose bars reach down between the digits. */
  guards?: readonly (readonly [from: number, to: number])[]
  groups?: readonly DigitGroup[]
  /** Thickness in modules of a frame around the symbol and its quiet zones. */
  bearer?: number
  /** The height of short bars as a share of the tall ones, where bars differ in height. */
  shortBars?: number
}

/** The quiet zone after an add-on, in modules. */
export const ADDON_QUIET = 5

/** Whether the standard allows one size of module alone. */
export const isFixed = ({ module }: Look): boolean => module.least === module.most

/** The fewest screen pixels a module can have and still scan: a camera needs two for a grid. */
export function leastPixels({ rowHeight }: Look): number {
  return rowHeight === 1 ? 2 : 1
}

const RETAIL = { module: { least: 0.264, target: 0.33, most: 0.66 }, screen: 2, height: 69.25 }

/** GS1's limit in mm, with the quiet zones. */
export const GS1_128_LENGTH = 165.1

/** GS1's logistic symbols are 31.75 mm high, whatever their module. */
function logistic(name: string, target: number): Look {
  const height = Math.ceil(3175 / target) / 100
  const module = { least: 0.25, target, most: 1.016 }
  return { name, quiet: [10, 10], module, longest: GS1_128_LENGTH, screen: 2, height }
}

type LookName =
  | 'plain'
  | 'ean13'
  | 'ean8'
  | 'upca'
  | 'upce'
  | 'addon'
  | 'gs1128'
  | 'gs1128Long'
  | 'gs1128Longest'
  | 'itf14'
  | 'databar'
  | 'databarRows'
  | 'pharmacode'
  | 'postnet'
  | 'qr'
  | 'matrix'
  | 'stacked'

export const LOOKS: Record<LookName, Look> = {
  plain: {
    name: 'plain',
    quiet: [10, 10],
    module: { least: 0.19, target: 0.33 },
    screen: 2,
    height: 40,
  },
  ean13: {
    name: 'ean13',
    ...RETAIL,
    quiet: [11, 7],
    guards: [
      [0, 3],
      [45, 50],
      [92, 95],
    ],
    groups: [
      { digits: 1, at: -9 },
      { digits: 6, at: 3.5 },
      { digits: 6, at: 49.5 },
    ],
  },
  ean8: {
    name: 'ean8',
    ...RETAIL,
    height: 55.25,
    quiet: [7, 7],
    guards: [
      [0, 3],
      [31, 36],
      [64, 67],
    ],
    groups: [
      { digits: 4, at: 3.5 },
      { digits: 4, at: 35.5 },
    ],
  },
  upca: {
    name: 'upca',
    ...RETAIL,
    quiet: [9, 9],
    guards: [
      [0, 10],
      [45, 50],
      [85, 95],
    ],
    groups: [
      { digits: 1, at: -8, small: true },
      { digits: 5, at: 10.5 },
      { digits: 5, at: 49.5 },
      { digits: 1, at: 96, small: true },
    ],
  },
  upce: {
    name: 'upce',
    ...RETAIL,
    quiet: [9, 7],
    guards: [
      [0, 3],
      [45, 51],
    ],
    groups: [
      { digits: 1, at: -8, small: true },
      { digits: 6, at: 3.5 },
      { digits: 1, at: 51, small: true },
    ],
  },
  addon: { name: 'supplement', ...RETAIL, height: 60, quiet: [9, 7] },
  gs1128: logistic('logistic', 0.495),
  // A GS1-128 is at most 165.1 mm long, so one with much data takes a smaller module.
  gs1128Long: logistic('logistic-long', 0.33),
  gs1128Longest: logistic('logistic-longest', 0.264),
  itf14: { ...logistic('itf14', 0.495), longest: Infinity, bearer: 5 },
  // DataBar needs no quiet zone; a small one keeps a dark page away from its outer elements.
  databar: { name: 'databar', ...RETAIL, height: 46, quiet: [5, 5] },
  // The rows of a stacked DataBar have fixed heights, so they are drawn as a grid.
  databarRows: { name: 'rows', ...RETAIL, rowHeight: 1, height: 0, quiet: [2, 2] },
  pharmacode: {
    name: 'pharmacode',
    quiet: [12, 12],
    module: { least: 0.4, target: 0.5, most: 0.7 },
    screen: 2,
    height: 16,
  },
  // 22 bars to the inch, each as wide as its gap, 0.125 in high; short bars are 0.05 in.
  postnet: {
    name: 'postnet',
    quiet: [6, 6],
    module: { least: 0.52, target: 0.577, most: 0.635 },
    screen: 2,
    height: 5.5,
    shortBars: 0.4,
  },
  qr: {
    name: 'qr',
    rowHeight: 1,
    quiet: [4, 4],
    module: { least: 0.25, target: 0.625 },
    screen: 4,
    height: 0,
  },
  matrix: {
    name: 'grid',
    rowHeight: 1,
    quiet: [2, 2],
    module: { least: 0.25, target: 0.625 },
    screen: 4,
    height: 0,
  },
  stacked: {
    name: 'stack',
    rowHeight: 3,
    quiet: [2, 2],
    module: { least: 0.19, target: 0.375 },
    screen: 2,
    height: 0,
  },
}
