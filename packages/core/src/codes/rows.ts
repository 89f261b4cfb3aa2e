export const ROWS = {
  'left-out': 'note',
} as const
