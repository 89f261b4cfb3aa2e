export const ROWS = {
  'left-out': 'note',
  'skipped-row': 'note',
  'no-rows': 'doubt',
  'lost-zeros': 'doubt',
  'rounded-number': 'doubt',
  'unsafe-address': 'doubt',
  'unclear-arithmetic': 'doubt',
  'same-file-name': 'doubt',
  'duplicate-barcode': 'warning',
  'unformatted-price': 'warning',
  'pixel-size': 'warning',
} as const
