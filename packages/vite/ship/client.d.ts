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

declare module '*?barcode' {
  type Encoded = readonly [string, Readonly<Record<string, string>>, ...(Encoded | string)[]]
  /**
   * The rows of a data file: each cell as text, and the `barcode` for `<Barcode encoded>`, which is
   * null for `empty=blank`. For TypeScript to know a query with options, end it with its `type`.
   */
  const rows: ({ [column: string]: string } & { barcode: Encoded | null })[]
  export default rows
}
