export const DATA = {
  'moved-cells': 'doubt',
  'unread-rows': 'doubt',
  'unread-files': 'doubt',
  'totals-row': 'doubt',
  'continued-row': 'doubt',
  'incomparable-cell': 'doubt',
  'zero-price': 'doubt',
  'sorted-last': 'warning',
} as const
