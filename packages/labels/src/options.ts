// The options of labels, and of the paper.
import { readers, type Reader } from '@quietzone/core'
import { paper, parsePair, type Size, type Turn } from '@quietzone/drawing'
import { text, type Definitions, type Pair, type RowOptions } from '@quietzone/template'

export interface LabelOptions extends RowOptions {
  paper?: Size
  stock?: string
  skip?: number
  offset?: Pair
  outline?: boolean
  padding?: number
  grid?: Pair
  margin?: Pair
  pitch?: Pair
  design?: 'price' | 'asset' | 'address'
  turn?: Turn
  align?: 'left' | 'center' | 'right'
  font?: string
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
