/**
 * What becomes of a thing that we notice.
 * - `error`: there is no result to go on with.
 * - `doubt`: the result may be wrong, incomplete, stale or private. It is an error until `accept` names it.
 * - `warning`: the result is whole and is what was asked for, but could be better.
 * - `note`: something was done right that the user may not expect. Even `--strict` passes it.
 */
export type Outcome = 'error' | 'doubt' | 'warning' | 'note'

const OUTCOMES = {
  // Values and options
  'empty-value': 'error',
  'invalid-character': 'error',
  'invalid-length': 'error',
  'invalid-check-digit': 'error',
  'invalid-value': 'error',
  'too-long': 'error',
  'invalid-gs1': 'error',
  'missing-field': 'error',
  'unknown-field': 'error',
  'invalid-field': 'error',
  'unknown-type': 'error',
  'unknown-option': 'error',
  'invalid-option': 'error',
  'invalid-syntax': 'error',
  'invalid-data': 'error',
  'unknown-column': 'error',
  'outside-root': 'error',
  'does-not-fit': 'error',
  'limit-exceeded': 'error',
  placeholder: 'doubt',
  'missing-value': 'doubt',
  'broken-address': 'doubt',
  'stray-character': 'doubt',
  'taken-as-text': 'doubt',
  'ambiguous-fence': 'doubt',
  'not-drawn': 'doubt',
  'ambiguous-number': 'doubt',
  'padded-postcode': 'doubt',
  'unchecked-gs1': 'doubt',
  'ambiguous-gs1': 'doubt',
  'conflicting-gs1': 'doubt',
  'character-set': 'doubt',
  'unused-domain': 'doubt',
  'unlikely-login': 'doubt',
  'bank-rule': 'doubt',
  'poor-contrast': 'warning',
  'symbol-size': 'warning',
  'quiet-zone': 'warning',
  'scanner-support': 'warning',
  'gs1-partner': 'warning',
  'future-rule': 'warning',
  'read-as-upce': 'note',
  // Data files
  'moved-cells': 'doubt',
  'unread-rows': 'doubt',
  'unread-files': 'doubt',
  'totals-row': 'doubt',
  'continued-row': 'doubt',
  'incomparable-cell': 'doubt',
  'zero-price': 'doubt',
  'sorted-last': 'warning',
  // Catalogs and labels
  'left-out': 'note',
  'skipped-row': 'note',
  'no-rows': 'doubt',
  'lost-zeros': 'doubt',
  'rounded-number': 'doubt',
  'unclear-arithmetic': 'doubt',
  'unsafe-address': 'doubt',
  'same-file-name': 'doubt',
  'duplicate-barcode': 'warning',
  'unformatted-price': 'warning',
  'pixel-size': 'warning',
  // Fitting and printing
  'missing-character': 'doubt',
  'text-cut': 'doubt',
  'small-module': 'doubt',
  'older-charset': 'doubt',
  'missing-price': 'doubt',
  'retail-type': 'doubt',
  'wider-than-head': 'doubt',
  'missing-resource': 'doubt',
  'short-bars': 'warning',
  'small-for-cartons': 'warning',
  'small-print': 'warning',
  'broken-word': 'warning',
  // Pictures
  'missing-picture': 'doubt',
  'damaged-picture': 'doubt',
  'needs-sharp': 'doubt',
  'inexact-picture': 'doubt',
  'stale-picture': 'doubt',
  'private-address': 'doubt',
  'broken-link': 'warning',
  'large-picture': 'warning',
  'coarse-picture': 'warning',
  'white-brand': 'doubt',
  // Commands
  'wrong-call': 'error',
  'no-input': 'error',
  'cannot-write': 'error',
  'port-in-use': 'error',
  'browser-failed': 'error',
  'stale-draft': 'doubt',
  'listed-post': 'doubt',
  'ignored-option': 'doubt',
  'not-checked': 'warning',
  'through-browser': 'note',
  // Sites
  'stale-cache': 'doubt',
  'no-own-page': 'doubt',
  'on-demand-page': 'doubt',
  'missing-pdf': 'doubt',
  'unreadable-mdx': 'doubt',
  'encoder-in-bundle': 'note',
} as const

/** Codes are stable; messages are not. */
export type Code = keyof typeof OUTCOMES

/** Every code, with its outcome. docs/codes.md says what each means. */
export const CODES: Readonly<Record<Code, Outcome>> = OUTCOMES
