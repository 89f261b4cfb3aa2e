export const PICTURES = {
  'missing-picture': 'doubt',
} as const
