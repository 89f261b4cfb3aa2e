// What XLSX and ODS have in common: a zip file of sheets, of which one is the table.
import { quote } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { findHeader, HEADER_DEPTH, toTable } from '../files/header.ts'
import { fold, listNames, type ReadOptions, type Table } from '../table.ts'
import { withMerges } from './merges.ts'
import { readOds } from './ods.ts'
import { openParts } from './parts.ts'
import type { Sheet } from './sheet.ts'
import { readXlsx } from './xlsx.ts'

function namedSheet(sheets: readonly Sheet[], name: string): Sheet {
  const named = sheets.find((sheet) => fold(sheet.name) === fold(name))
  if (named) return named
  const names = listNames(sheets.map((sheet) => sheet.name))
  throw dataError(`It has no sheet ${quote(name)}. The sheets are ${names}.`)
}

/** The first visible sheet that has the most of the wanted columns. */
function likeliestSheet(sheets: readonly Sheet[], options: ReadOptions): Sheet | undefined {
  const visible = sheets.filter(({ hidden }) => !hidden)
  if (visible.length < 2) return visible[0]
  const scores = visible.map((sheet) => {
    const { rows } = sheet.read(HEADER_DEPTH + 1)
    if (options.header === false) return rows.length > 0 ? 0 : -1
    const { index, matches } = findHeader(rows, options.wanted)
    return rows.length > index + 1 ? matches : -1
  })
  const most = Math.max(...scores)
  const [first, ...others] = visible.filter((_, index) => scores[index] === most)
  if (most > 0 && others.length > 0) {
    options.notify(
      'unread-rows',
      `These columns are in the sheet ${quote(first!.name)}, and also in ` +
        `${listNames(others.map(({ name }) => name))}. Say which one is meant with the option sheet.`,
    )
  }
  return first
}

export function readWorkbook(bytes: Buffer, options: ReadOptions): Table {
  const readPart = openParts(bytes)
  const content = readPart('content.xml')
  const sheets =
    content.length > 0 ? readOds(content, options.locale) : readXlsx(readPart, options.locale)
  const sheet =
    options.sheet === undefined
      ? likeliestSheet(sheets, options)
      : namedSheet(sheets, options.sheet)
  const { rows, merges } = sheet?.read() ?? { rows: [], merges: [] }
  return withMerges(toTable(rows, options, merges), merges, options.notify)
}
