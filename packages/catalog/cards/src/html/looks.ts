// The look of our own pages, as CSS. It travels with the catalog, so other pages do not pay for it,
// and builds on the shared stylesheet, which also has to draw HTML that was saved without it.
// A rule in `:where()` yields to any of the site's. The others outweigh what a theme says of
// headings, tables and pictures.
import type { TableColumns } from './arrangement.ts'

/** `&` stands for the catalog's own class. */
function css([rules]: TemplateStringsArray): string {
  return rules!
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?|(:) /g, '$1$2')
    .replaceAll(';}', '}')
    .replaceAll('&', '.qz-catalog')
    .trim()
}

export const COMMON: string = css`
  & {
    --q-rule: 1px solid #8886;
    --q-strong: 1px solid var(--q-accent, currentColor);
    --q-soft: color-mix(in srgb, currentColor 72%, #0000);
    --q-frame: 0;
    --q-padding: 0;
  }
  & .qz-group.qz-group {
    margin: 1.6em 0 0.7em;
    padding-block: 0;
    border: 0;
    color: var(--q-accent, inherit);
    line-height: 1.25;
  }
  /* Starlight wraps a heading, and makes it as wide as its text. */
  & h2.qz-group.qz-group,
  & div:has(> h2.qz-group) {
    padding-bottom: 0.25em;
    border-bottom: var(--q-strong);
  }
  & div > h2.qz-group.qz-group {
    border: 0;
  }
  & h3.qz-group.qz-group {
    margin-top: 1em;
  }
  .qz-new-page,
  .qz-section:has(.qz-new-page) {
    break-before: page;
  }
  .qz-section .qz-new-page {
    break-before: auto;
  }
  .qz-inner {
    margin-inline-start: 1.2em;
  }
  & .qz-contents a {
    color: inherit;
    text-decoration-color: #8888;
  }
  & :is(h1, h2, h3, h4, h5, h6).qz-title {
    padding-block: 0;
    border: 0;
    color: inherit;
    font-size: 1.1rem;
  }
  :where(& .qz-card .qz-title) {
    font-size: 1.1em;
  }
  :where(& :is(.qz-subtitle, .qz-was)) {
    color: var(--q-soft);
  }
  & .qz-subtitle {
    opacity: 1;
  }
  :where(& .qz-description) {
    font-size: 0.875em;
    opacity: 0.85;
  }
  :where(& .qz-was) {
    text-decoration: line-through;
  }
  :where(& p.qz-badge) {
    width: fit-content;
    padding: 0.6mm 1.6mm;
    color: var(--q-on-fill, #fff);
    background: var(--q-fill, #000);
    font-size: 0.75em;
    font-weight: 700;
    print-color-adjust: exact;
  }
  & p[class]:empty {
    display: none;
  }
  & .qz-rich.qz-rich :is(p, ul, ol, li) {
    margin: 0 0 0.25em;
    line-height: inherit;
    text-align: start;
  }
  & .qz-rich :is(ul, ol) {
    padding-inline-start: 1.3em;
  }
  :where(.qz-picture) {
    max-width: 100%;
    height: auto;
  }
  .qz-photo,
  .qz-thumbnail {
    position: relative;
  }
  .qz-photo {
    aspect-ratio: 4/3;
    background: #88888818;
    print-color-adjust: exact;
  }
  .qz-thumbnail {
    flex: none;
    width: 12mm;
    height: 12mm;
  }
  /* The element is no wider than its photo, so that a browser fetches no more than it shows. */
  & :is(.qz-photo, .qz-thumbnail) .qz-picture {
    position: absolute;
    inset: 0;
    width: auto;
    max-width: 100%;
    height: 100%;
    max-height: none;
    margin: auto;
    object-fit: contain;
  }
  .qz-cropped :is(.qz-photo, .qz-thumbnail) .qz-picture {
    width: 100%;
    object-fit: cover;
  }
  & .qz-photo .qz-badge {
    position: absolute;
    top: 2mm;
    inset-inline-start: 2mm;
    margin: 0 2mm 0 0;
    line-height: 1.3;
  }
  & .qz-variant.qz-variant > * {
    margin: 0;
    font-size: 0.875em;
  }
`

export const CARDS: string = css`
  & .qz-cards {
    --q-share: calc((100% + 7mm) / var(--q-columns) - 7.01mm);
    gap: 8mm 7mm;
  }
  & .qz-run {
    margin-block: 8mm;
  }
  .qz-cards .qz-card > .qz-photo {
    margin-bottom: 1.4mm;
  }
  .qz-cards .qz-card:not(:has(> .qz-photo))::before {
    content: '';
    margin-bottom: 1mm;
    border-top: var(--q-strong);
  }
  .qz-foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 1mm 2mm;
    border-top: var(--q-rule);
  }
  & .qz-cards .qz-card > .qz-foot.qz-foot {
    margin-top: auto;
    padding-top: 1.6mm;
  }
  & .qz-cards .qz-card > .qz-foot + .qz-foot.qz-foot {
    margin-top: 1mm;
  }
  .qz-cards .qz-card > :not(.qz-foot):has(+ .qz-foot) {
    margin-bottom: 1mm;
  }
  & .qz-foot.qz-foot > * {
    max-width: 100%;
    margin: 0;
    line-height: inherit;
  }
  & .qz-foot.qz-foot > .qz-was {
    margin-inline-end: auto;
  }
  .qz-foot .qz-variant {
    flex: 1 1 100%;
  }
  .qz-foot .qz-thumbnail + .qz-variant {
    flex-basis: calc(100% - 15mm);
  }
  :where(.qz-foot .qz-price) {
    font-size: 1.2em;
  }
  /* A card has no room for a barcode beside other columns. */
  @media screen {
    & .qz-cards .qz-table:has(.qz-symbols) {
      --q-row: flex;
      --q-rows-box: block;
    }
  }
`

export const TABLES: string = css`
  & .qz-table.qz-table {
    display: var(--q-rows-box, table);
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  & .qz-table > * {
    margin: 0;
    display: var(--q-rows-box, revert);
  }
  & .qz-table.qz-table tr {
    display: var(--q-row, table-row);
    flex-wrap: wrap;
    align-items: center;
    margin: 0;
    border: 0;
    border-bottom: var(--q-rule);
    background: none;
  }
  & .qz-table.qz-table thead tr {
    border-bottom: var(--q-strong);
  }
  & .qz-table.qz-table .qz-section {
    border: 0;
  }
  & .qz-table.qz-table :is(th, td) {
    margin: 0;
    padding: 0.3em 0.4em;
    border: 0;
    background: none;
    line-height: 1.3;
    vertical-align: middle;
  }
  & .qz-table.qz-table tr > :first-child {
    padding-inline-start: 0;
  }
  & .qz-table.qz-table tr > :last-child {
    padding-inline-end: 0;
  }
  & .qz-table thead {
    background: none;
  }
  & .qz-table thead th {
    color: var(--q-soft);
    font-size: 0.85em;
  }
  & .qz-table .qz-group.qz-group {
    margin: 0.8em 0 0;
  }
  & .qz-table.qz-table .qz-section td {
    padding-inline: 0;
  }
  .qz-table :is(.qz-price, .qz-was) {
    white-space: nowrap;
  }
  :where(.qz-table td.qz-badge) {
    color: var(--q-accent);
    font-weight: 700;
  }
  .qz-table .qz-picture {
    width: auto;
  }
  & .qz-table .qz-thumbnail {
    box-sizing: content-box;
    min-width: 12mm;
  }
  & .qz-table td.qz-thumbnail .qz-picture {
    max-width: 12mm;
    height: 12mm;
  }
  & thead .qz-thumbnail {
    height: auto;
  }
  .qz-blank {
    width: 26mm;
  }
  .qz-item .qz-blank::after {
    content: '';
    display: block;
    min-width: 10mm;
    height: 6mm;
    border: 1px solid #999;
  }
  /* These count where a row is a flex box: barcodes then have a line of their own. */
  .qz-table tr > :not(.qz-thumbnail) {
    flex: 1 1 0;
    min-width: min-content;
  }
  .qz-table tr > :not([align], .qz-thumbnail, .qz-blank) {
    flex-grow: 1.5;
  }
  & .qz-table tr > .qz-symbols {
    flex: 0 0 100%;
    order: 1;
    box-sizing: border-box;
    min-width: 0;
  }
  @media screen {
    & .qz-cards thead .qz-symbols {
      display: none;
    }
  }
  @media screen and (max-width: 40em) {
    & .qz-table.qz-table {
      font-size: 0.875em;
    }
  }
`

export const PRODUCTS: string = css`
  & .qz-product.qz-product {
    display: flex;
    flex-direction: row;
    align-items: start;
    gap: 6mm;
    margin-block: 7mm;
    overflow-wrap: break-word;
    break-inside: avoid;
  }
  & .qz-product.qz-product > .qz-photo {
    flex: none;
    width: 38mm;
    margin: 0;
    aspect-ratio: 1;
  }
  & .qz-product.qz-product > :last-child:last-child {
    flex: 1;
    min-width: 0;
    margin: 0;
    padding: 0;
  }
  & .qz-product.qz-product > :last-child > * {
    margin: 0 0 1.4mm;
    line-height: 1.3;
  }
  & .qz-product .qz-title:not(td *) {
    font-size: 1.25rem;
  }
  .qz-product .qz-table:not(:has(thead)) {
    border-top: var(--q-strong);
  }
  /* The same widths line up the columns of all products. */
  .qz-product th:not([align], .qz-symbols) {
    width: 8em;
  }
  .qz-product :is(th, td)[align] {
    width: 6em;
  }
  & .qz-product .qz-table .qz-blank {
    width: 26mm;
  }
  @media screen {
    & .qz-product .qz-table .qz-symbols {
      box-sizing: content-box;
      width: var(--q-symbol);
    }
  }
`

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
