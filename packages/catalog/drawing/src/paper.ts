// The sizes of paper, and how sizes are read and written.
import { parseLength, type Reader } from '@quietzone/core'

/** In millimetres. */
export interface Size {
  width: number
  height: number
}

export const A4: Size = { width: 210, height: 297 }
export const LETTER: Size = { width: 215.9, height: 279.4 }

const PAPERS = new Map([
  ['a3', { width: 297, height: 420 }],
  ['a4', A4],
  ['a5', { width: 148, height: 210 }],
  ['a6', { width: 105, height: 148 }],
  ['letter', LETTER],
  ['legal', { width: 215.9, height: 355.6 }],
  ['tabloid', { width: 279.4, height: 431.8 }],
])

const SIDE = { least: 5, most: 1500 }
const UNIT = /[a-z]+$/

/** Reads `2mm,-1mm`, or `62x29mm` with one unit for both, as millimetres. */
export function parsePair(text: string): [number, number] | undefined {
  if (text.length > 64) return undefined
  const parts = text
    .toLowerCase()
    .split(/,|×|(?<!p)x/)
    .map((part) => part.trim())
  const unit = parts.map((part) => UNIT.exec(part)?.[0]).findLast(Boolean)
  const lengths = parts.map((part) =>
    part === '0' ? 0 : parseLength(UNIT.test(part) ? part : part + (unit ?? '')),
  )
  const [first, second] = lengths
  if (lengths.length !== 2 || first === undefined || second === undefined) return undefined
  return [first, second]
}

export function parseSize(text: string): Size | undefined {
  const pair = parsePair(text)
  if (!pair?.every((side) => side >= SIDE.least && side <= SIDE.most)) return undefined
  return { width: pair[0], height: pair[1] }
}

export const paper: Reader<Size> = {
  expects: 'A3, A4, A5, A6, Letter, Legal or Tabloid, as in A4-landscape, or a size like 210x280mm',
  read(raw) {
    const [, name = '', turned] = /^(.{1,64}?)([ -]landscape)?$/i.exec(String(raw)) ?? []
    const size = PAPERS.get(name.toLowerCase()) ?? parseSize(name)
    return size && turned ? { width: size.height, height: size.width } : size
  },
}

/** A length for a message or a listing: `63.5`. */
export function rounded(mm: number): number {
  return Number(mm.toFixed(mm < 1 ? 3 : 2))
}

export function describeSize({ width, height }: Size): string {
  return `${rounded(width)} × ${rounded(height)} mm`
}

/** `A4` or `Letter`, if the size has a name either way up. */
export function paperName({ width, height }: Size): string | undefined {
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  for (const [name, size] of PAPERS) {
    const isSame = Math.abs(size.width - short) < 0.5 && Math.abs(size.height - long) < 0.5
    if (isSame) return name[0]!.toUpperCase() + name.slice(1)
  }
  return undefined
}
