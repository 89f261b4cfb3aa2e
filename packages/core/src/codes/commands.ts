export const COMMANDS = {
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
} as const
