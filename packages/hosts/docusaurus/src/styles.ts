// With `future.v4`, Docusaurus imitates cascade layers by adding two ids' weight to each selector of
// its theme, so that a bare `p` or `table` would win over our classes.
const CATALOG_CLASS = /\.qz-(?:catalog|table)(?![\w-])/g
const TWO_IDS = String.raw`:not(#\#):not(#\#)`

/** The stylesheet with the same weight added to its rules for catalogs. */
export function overLayers(css: string): string {
  return css.replace(CATALOG_CLASS, (name) => name + TWO_IDS)
}
