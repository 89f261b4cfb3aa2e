// The options of labels: one definition behind the fence, `quietzone/print` and the command line.
import { paper, parsePair, type Size, type Turn } from '@quietzone/catalog/drawing'
import {
  column,
  text,
  type Definitions,
  type Pair,
  type RowOptions,
} from '@quietzone/catalog/template'
import { readers, type Reader } from '@quietzone/core'

/** As they are once checked. `quietzone/print` derives its type from these, comments included. */
export interface LabelOptions extends RowOptions {
  /** The stock's name, such as `avery-l7160`, or a label's size, such as `62x29mm`. */
  stock?: string
  /** A ready layout for the columns given. */
  design?: 'price' | 'asset' | 'address'
  was?: string
  /** Turns the whole label clockwise. `rotate` turns only a symbol. */
  turn?: Turn
  /** Where lines stand. */
  align?: 'left' | 'center' | 'right'
  /** The path of a font for the text, and for scripts that ours lacks. */
  font?: string
  /** Labels already used on the first sheet. */
  skip?: number
  /** Moves everything right and down, against drift: `0.5mm,-1mm`. */
  offset?: Pair
  /** Draws each label's edge and a ruler, for a test print. */
  outline?: boolean
  /** For PNG: only the area that the printer reaches, in one bit, as tools such as `brother_ql` take it. */
  printable?: boolean
  /** The clear space inside a label's edge. */
  padding?: number
  /** The page size of a custom sheet: `A4`, `Letter`, `210x280mm`. */
  paper?: Size
  /** Columns and rows of a custom sheet: `3x7`. */
  grid?: Pair
  /** A custom sheet's left and top margins: `7.2mm,15.15mm`. */
  margin?: Pair
  /** A custom sheet's steps from label to label: `66.04mm,38.1mm`. */
  pitch?: Pair
}

function lengths(least: number, most: number, example: string): Reader<Pair> {
  return {
    expects: `two lengths from ${least}mm to ${most}mm, across and down, such as ${example}`,
    read(raw) {
      const pair = parsePair(String(raw))
      return pair?.every((mm) => mm >= least && mm <= most) ? pair : undefined
    },
  }
}

const grid: Reader<Pair> = {
  expects: 'columns by rows, each from 1 to 99, such as 3x7',
  read(raw) {
    const match = /^([1-9]\d?)[x×,]([1-9]\d?)$/i.exec(String(raw))
    return match ? [Number(match[1]), Number(match[2])] : undefined
  },
}

export const LABEL_OPTIONS: Definitions<Omit<LabelOptions, keyof RowOptions>> = {
  stock: {
    summary: "the stock's name, or a label's size: 62x29mm, 40mm-round, 62mm-tape",
    reader: text,
  },
  design: {
    summary: 'a ready layout for the columns given: price, asset or address',
    reader: readers.oneOf('price', 'asset', 'address'),
  },
  was: { summary: 'with design=price: the column of the former price, struck out', reader: column },
  turn: {
    summary: 'turn the whole label: 90, 180 or 270',
    reader: readers.oneOf(0, 90, 180, 270),
  },
  align: {
    summary: 'where lines stand: left, center or right',
    reader: readers.oneOf('left', 'center', 'right'),
  },
  font: {
    summary: 'a font file for the text, and for scripts that ours lacks',
    reader: readers.matching(/^[^\0]+$/, 'the path of a font file'),
  },
  skip: {
    summary: 'labels already used on the first sheet',
    reader: readers.wholeNumber(0, 9800),
  },
  offset: {
    summary: 'move everything right and down, against drift: 0.5mm,-1mm',
    reader: lengths(-25, 25, '0.5mm,-1mm'),
  },
  outline: {
    summary: "draw each label's edge and a ruler, for a test print",
    reader: readers.flag,
  },
  printable: {
    summary: 'for PNG: only what the printer reaches, in one bit, for raster tools',
    reader: readers.flag,
  },
  padding: {
    summary: "the clear space inside a label's edge",
    reader: readers.length(0, 50, '2mm'),
  },
  paper: { summary: 'the page size: A4, Letter, 210x280mm', reader: paper },
  grid: { summary: 'columns and rows of a custom sheet: 3x7', reader: grid },
  margin: {
    summary: "a custom sheet's left and top margins: 7.2mm,15.15mm",
    reader: lengths(0, 500, '7.2mm,15.15mm'),
  },
  pitch: {
    summary: "a custom sheet's steps from label to label: 66.04mm,38.1mm",
    reader: lengths(5, 1500, '66.04mm,38.1mm'),
  },
}
