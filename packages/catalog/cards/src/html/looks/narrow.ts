// The rules for a table that has too little room.
import type { TableColumns } from '../arrangement.ts'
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
`

/** For a table that has no room beside its product's photo. */
const BELOW_PHOTO = css`
  & .qz-product.qz-product {
    display: flow-root;
  }
  & .qz-product.qz-product > .qz-photo {
    float: inline-start;
    width: min(38mm, 32%);
    margin-block-end: 2mm;
    margin-inline-end: 4mm;
  }
  & .qz-product .qz-table {
    clear: both;
  }
`

/** In px: a column of text, such as a price of four digits, and a product's photo with its gap. */
const ROOM = { column: 90, photo: 167 }

/**
 * The rules that keep a table's barcodes in sight in a narrow place. A query cannot read a
 * property, so the width is in the rules, and a class keeps them from the page's other catalogs.
 */
export function narrowRules(
  { symbols, others }: TableColumns,
  widestSymbol: number,
): { className: string; rules: string } {
  const needed = symbols * widestSymbol + others * ROOM.column
  const className = `qz-needs${needed}`
  const below = (width: number, rules: string): string =>
    `@container (width<${width}px){${rules.replaceAll('.qz-catalog', `.qz-catalog.${className}`)}}`
  const queries = below(needed + ROOM.photo, BELOW_PHOTO) + (symbols ? below(needed, STACKED) : '')
  return { className, rules: `@media screen{.${className}{container-type:inline-size}${queries}}` }
}
