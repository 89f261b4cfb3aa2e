let collator: Intl.Collator | undefined

/**
 * The order that people expect: "Bin 2" before "Bin 10". The locale is fixed, so that every machine
 * builds the same catalog.
 */
export function compareText(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'accent' })
  return collator.compare(a, b)
}
