/** Draws the barcodes of a page that have waited for its address. */
export type LateDrawer = (html: string, pathname: string) => string

/** Where the dev server's middleware, which Vite loads by itself, finds the integration's. */
export const LATE_DRAWER: unique symbol = Symbol.for('quietzone.astro.draw')
