import type { Offer } from '@quietzone/core'

/** Those that no tag in a template could be meant to have, and `accept`, which counts anywhere. */
const OFFERED =
  /^(accept|data-locale|duplicates|empty|encoding|fill|header|on-error|paper|rows|stock)$/

/** Whether a message offers this for the catalog, and not for a barcode in its template. */
export function isForCatalog({ name, value }: Offer): boolean {
  return Boolean(value) && OFFERED.test(name)
}
