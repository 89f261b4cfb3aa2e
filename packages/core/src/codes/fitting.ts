export const FITTING = {
  'missing-character': 'doubt',
} as const
