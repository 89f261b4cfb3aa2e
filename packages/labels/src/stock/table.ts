// All stock that has a name. The sheets are in a file, which is read when a name needs it.
import { readFileSync } from 'node:fs'
import { distPath } from '@quietzone/assets'
import type { Pair } from '@quietzone/template'
import { COMMON_STOCK } from './common.ts'
import { sheet, type Stock } from './stock.ts'

/** A line of the file holds the measures of a sheet, its labels' shape, and all its names. */
function readLine(line: string): Stock[] {
  const [measures = '', shape, names = ''] = line.split('\t')
  const figures = measures.split(' ').map(Number)
  const pair = (index: number): Pair => [figures[2 * index]!, figures[2 * index + 1]!]
  const [width, height] = pair(0)
  const shared = sheet('', { width, height }, pair(1), pair(2), pair(3), pair(4))
  return names.split(' ').map((name) => ({ ...shared, name, round: shape === 'round' }))
}

function readSheets(): Stock[] {
  const lines = readFileSync(distPath('labels/sheets.tsv'), 'utf8').trim().split(/\r?\n/)
  const common = new Set(COMMON_STOCK.map(({ name }) => name))
  return lines
    .filter((line) => !line.startsWith('#'))
    .flatMap(readLine)
    .filter(({ name }) => !common.has(name))
}

let all: readonly Stock[] | undefined

export function allStock(): readonly Stock[] {
  return (all ??= [...COMMON_STOCK, ...readSheets()])
}
