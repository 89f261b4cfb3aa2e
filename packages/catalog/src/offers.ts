import type { Offer } from '@quietzone/core'

/** Options that only a whole catalog takes, and `accept`, which also counts there. */
const OFFERED =
  /^(accept|data-locale|duplicates|empty|encoding|fill|header|on-error|paper|rows|stock)$/

/** Whether a message offers this for the catalog, and not for a barcode in its template. */
export function isForCatalog({ name, value }: Offer): boolean {
  return Boolean(value) && OFFERED.test(name)
}
