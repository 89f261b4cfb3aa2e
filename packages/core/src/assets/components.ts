import { distPath } from './dist.ts'

/**
 * A light component draws what was encoded at build time, and a full one has the encoder. Svelte
 * has a lighter one still, for a tag with no events, `fallback` or computed attributes.
 */
const COMPONENTS = {
  react: { light: 'components/react.js', full: 'react.js' },
  vue: { light: 'components/vue.js', full: 'vue.js' },
  'plain-svelte': { light: 'components/Plain.svelte', full: 'components/Barcode.svelte' },
  svelte: { light: 'components/Encoded.svelte', full: 'components/Barcode.svelte' },
}

/** Where a compiled file imports `<Barcode>` from. */
export function componentPath(
  framework: keyof typeof COMPONENTS,
  weight: 'light' | 'full',
): string {
  return distPath(COMPONENTS[framework][weight]).replaceAll('\\', '/')
}
