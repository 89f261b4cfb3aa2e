export const HOSTS = {
  'stale-cache': 'doubt',
  'no-own-page': 'doubt',
  'on-demand-page': 'doubt',
  'missing-pdf': 'doubt',
  'other-compiler': 'doubt',
  'unset-variable': 'doubt',
} as const
