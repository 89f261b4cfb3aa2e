// What `verify` found, as data and as lines for a terminal.
import { count } from '@quietzone/catalog/data'
import { withoutSecrets } from '@quietzone/core'
import { VIEWS } from './view-tab.ts'
import type { CauseCode } from './causes.ts'
import type { Finding } from './page-check.ts'

export interface Failed {
  page: string
  symbol: string
  cause: CauseCode
  message: string
  views: string[]
  picture?: string
}

export interface Unchecked {
  page: string
  /** Missing if the whole page could not be checked. */
  symbol?: string
  message: string
}

/** This is what `--format json` prints. */
export interface Report {
  pages: number
  symbols: number
  /** Read by the decoder. */
  read: number
  /** Of a type that the decoder does not know, and found to show the modules of their markup. */
  compared: number
  failures: Failed[]
  unchecked: Unchecked[]
}

export interface PageResult {
  page: string
  findings: Finding[]
  /** Why the page may have more barcodes than those. */
  doubt?: string | undefined
}

const UNCHECKED = {
  hidden: 'It is hidden, and could not be shown.',
  scrolls: 'It scrolls, and does not fit the window even by itself.',
}
const LONGEST_NAME = 80
/** More symbols than this with the same message on one page are only counted. */
const MOST_ALIKE = 3

function nameOf({ name }: Finding): string {
  const safe = withoutSecrets(name).replace(/\p{Cc}/gu, ' ') || 'A barcode'
  return safe.length > LONGEST_NAME ? `${safe.slice(0, LONGEST_NAME)}…` : safe
}

/** `keep` takes a failure's picture, and gives the path that it will have. */
export function compileReport(
  results: PageResult[],
  keep?: (page: string, png: Buffer) => string,
): Report {
  const report: Report = { pages: 0, symbols: 0, read: 0, compared: 0, failures: [], unchecked: [] }
  for (const { page, findings, doubt } of results) {
    if (doubt) report.unchecked.push({ page, message: doubt })
    if (findings.length > 0) report.pages++
    report.symbols += findings.length
    for (const finding of findings) {
      const { passed, failure, obstacle = 'hidden' } = finding
      const symbol = nameOf(finding)
      if (failure) {
        const { code: cause, png, ...told } = failure
        report.failures.push({ page, symbol, cause, ...told, picture: png && keep?.(page, png) })
      } else if (passed) report[passed]++
      else report.unchecked.push({ page, symbol, message: UNCHECKED[obstacle] })
    }
  }
  return report
}

export function describeReport({ failures, unchecked }: Report): string[] {
  const alike = new Map<string, Failed[]>()
  for (const failure of failures) {
    const key = `${failure.page} ${failure.message}`
    if (!alike.has(key)) alike.set(key, [])
    alike.get(key)!.push(failure)
  }
  const errors = [...alike.values()].flatMap((group) => {
    const lines = group
      .slice(0, MOST_ALIKE)
      .map(({ page, symbol, cause, message, views, picture }) => {
        const where = views.length < VIEWS.length ? ` (${views.join(', ')})` : ''
        return `${page}: error: ${symbol}${where}: ${message}${picture ? ` See ${picture}.` : ''} [${cause}]`
      })
    const more = group.length - lines.length
    if (more > 0)
      lines.push(
        `${group[0]!.page}: error: The same goes for ${count(more, 'more barcode')}. [${group[0]!.cause}]`,
      )
    return lines
  })
  const warnings = unchecked.map(
    ({ page, symbol, message }) =>
      `${page}: warning: ${symbol ? `${symbol} was not` : 'The page was not fully'} checked. ${message} [not-checked]`,
  )
  return [...errors, ...warnings]
}

export function summarise({ pages, symbols, read, compared, failures, unchecked }: Report): string {
  if (symbols === 0)
    return 'Found no barcodes. If the site has some, check that its build draws them.'
  const parts = [
    `${read} read`,
    compared > 0 && `${compared} compared bar by bar`,
    failures.length > 0 && `${failures.length} failed`,
    unchecked.length > 0 && `${unchecked.length} not checked`,
  ]
  return `Found ${count(symbols, 'barcode')} on ${count(pages, 'page')}: ${parts.filter(Boolean).join(', ')}.`
}
