// The rules for a table that has too little room.
import { PRODUCT } from '../../measures.ts'
import type { TableColumns } from '../arrangement.ts'
import { pixelsIn } from '../parts.ts'
import { css } from './css.ts'

/** For a table that is wider than the catalog. */
const STACKED = css`
  & .qz-table {
    --q-row: flex;
    --q-rows-box: block;
  }
  & thead .qz-symbols {
    display: none;
  }
  & .qz-table.qz-table tr > .qz-symbols {
    padding-inline: 0;
  }
  & .qz-table tr > .qz-description {
    flex-basis: 100%;
    order: 1;
  }
  & .qz-product .qz-was:empty {
    display: none;
  }
  & .qz-product tbody:first-child :is(.qz-was, .qz-price) {
    flex-grow: 0;
  }
`

/** For one with more columns than a line holds. Cells of one width wrap alike in every row. */
const CROWDED = css`
  & .qz-table tr > :not(.qz-thumbnail, .qz-symbols, .qz-description) {
    flex: 0 0 25%;
    box-sizing: border-box;
  }
`

/** For a table that has no room beside its product's photo. */
const BELOW_PHOTO = css`
  & .qz-product.qz-product {
    display: flow-root;
  }
  & .qz-product.qz-product > .qz-photo {
    float: inline-start;
    width: min(${PRODUCT.photo}mm, 32%);
    margin-block-end: 2mm;
    margin-inline-end: 4mm;
  }
  & .qz-product .qz-table {
    clear: both;
  }
`

/** In px: a column of text, such as a price of four digits, and the least that one can have. */
const COLUMN = { usual: 90, least: 64 }

/**
 * The rules that keep all of a table in sight in a narrow place. A query cannot read a
 * property, so the width is in the rules, and a class keeps them from the page's other catalogs.
 */
export function narrowRules(
  { symbols, others }: TableColumns,
  widestSymbol: number,
): { className: string; rules: string } {
  const needed = symbols * widestSymbol + others * COLUMN.usual
  const className = `qz-needs${needed}-${others}`
  const below = (width: number, rules: string): string =>
    `@container (width<${width}px){${rules.replaceAll('.qz-catalog', `.qz-catalog.${className}`)}}`
  const queries =
    below(needed + pixelsIn(PRODUCT.photo + PRODUCT.gutter), BELOW_PHOTO) +
    below(needed, STACKED) +
    below(others * COLUMN.least, CROWDED)
  return { className, rules: `@media screen{.${className}{container-type:inline-size}${queries}}` }
}
