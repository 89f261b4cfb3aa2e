export const HOSTS = {
  'stale-cache': 'doubt',
  'no-own-page': 'doubt',
  'on-demand-page': 'doubt',
  'missing-pdf': 'doubt',
  'unreadable-mdx': 'doubt',
} as const
