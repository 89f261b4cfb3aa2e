// Types for the imports that `quietzone/vite` provides.

declare module '*.md' {
  /** The document as HTML, with its barcodes drawn. */
  const html: string
  export default html
}

declare module 'virtual:barcode?*' {
  /** The barcode as HTML. The query holds `value` and any options, as a tag would. */
  const html: string
  export default html
}
