// The printed page of cards and of a price list.
import { fullHeight, fullWidth, type Barcode } from '@quietzone/core'
import type { CatalogOptions } from '../../catalog/src/options/all.ts'
import {
  cssString,
  mm,
  pageSize,
  ruleLink,
  TRUE_SIZE_IN_WEBKIT,
} from '../../catalog/src/page-rule.ts'
import { A4 } from '@quietzone/drawing'

/** In mm. */
const MARGIN = { side: 15, top: 20, bottom: 18 }
const RUNNING_HEAD = 'font:8pt sans-serif;color:#555'

/** The mm between the margins. */
export function textWidth({ paper = A4 }: CatalogOptions): number {
  return paper.width - 2 * MARGIN.side
}

export function modulesAcross({ settings, encoded }: Barcode): number {
  return (settings.rotate ?? 0) % 180 ? fullHeight(encoded) : fullWidth(encoded)
}

/** Sets the size, margins, running title and page numbers of the whole document. */
export function pageRuleLink({ paper, runningTitle }: CatalogOptions): string {
  const { side, top, bottom } = MARGIN
  const size = paper ? `${pageSize(paper)};` : ''
  const title = runningTitle ? `@top-left{content:${cssString(runningTitle)};${RUNNING_HEAD}}` : ''
  const number = `@bottom-right{content:counter(page) " / " counter(pages);${RUNNING_HEAD}}`
  const rule = `@page{${size}margin:${mm(top)} ${mm(side)} ${mm(bottom)};${title}${number}}`
  return ruleLink(rule + TRUE_SIZE_IN_WEBKIT)
}
