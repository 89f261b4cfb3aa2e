export const PICTURES = {
  'missing-picture': 'doubt',
  'damaged-picture': 'doubt',
  'needs-sharp': 'doubt',
  'inexact-picture': 'doubt',
  'stale-picture': 'doubt',
  'private-address': 'doubt',
  'broken-link': 'warning',
  'large-picture': 'warning',
} as const
