// The page on which a browser prints a catalog.
import { cssString, mm, pageSize, ruleLink } from '@quietzone/catalog/drawing'
import { MARGIN } from '@quietzone/catalog/typeset'
import type { CardOptions } from '../options.ts'

const RUNNING_HEAD = 'font:8pt sans-serif;color:#555'

/**
 * WebKit enlarges a page by the margins of an @page rule, and by 16/15 besides. So the margins are
 * left to its print dialog, and a box that is too wide by 16/15 makes it shrink the page to size.
 * It reads @page before it switches to print, so that rule stands outside the media query.
 */
export const TRUE_SIZE_IN_WEBKIT: string =
  '@supports (background:-webkit-named-image(i)){@page{margin:auto}@media print{' +
  'html::after{content:"";position:absolute;top:0;inset-inline-start:0;width:106.667%;height:1px}}}'

/** Sets the size, margins, running title and page numbers of the whole document. `look` is further CSS. */
export function pageRuleLink({ paper, runningTitle }: CardOptions, look: string): string {
  const { side, top, bottom } = MARGIN
  const size = paper ? `${pageSize(paper)};` : ''
  const title = runningTitle
    ? `@top-left{content:${cssString(runningTitle)};overflow-wrap:anywhere;${RUNNING_HEAD}}`
    : ''
  const number = `@bottom-right{content:counter(page) " / " counter(pages);${RUNNING_HEAD}}`
  const rule = `@page{${size}margin:${mm(top)} ${mm(side)} ${mm(bottom)};${title}${number}}`
  return ruleLink(rule + TRUE_SIZE_IN_WEBKIT + look)
}
