import { distPath } from './dist.ts'

/**
 * A light component draws what was encoded at build time, and a full one has every encoder. One
 * that goes by type has those that are imported beside it. Svelte
 * has a lighter one still, for a tag with no events, `fallback` or computed attributes.
 */
const COMPONENTS = {
  react: { light: 'components/react.js', byType: 'by-type/react.js', full: 'react.js' },
  vue: { light: 'components/vue.js', byType: 'by-type/vue.js', full: 'vue.js' },
  'plain-svelte': {
    light: 'components/Plain.svelte',
    byType: 'by-type/Barcode.svelte',
    full: 'components/Barcode.svelte',
  },
  svelte: {
    light: 'components/Encoded.svelte',
    byType: 'by-type/Barcode.svelte',
    full: 'components/Barcode.svelte',
  },
}

/** Where a compiled file imports `<Barcode>` from. */
export function componentPath(
  framework: keyof typeof COMPONENTS,
  weight: 'light' | 'byType' | 'full',
): string {
  return distPath(COMPONENTS[framework][weight]).replaceAll('\\', '/')
}

/** A file that gives the components that go by type some types, or the readers of options. */
export function byTypePath(name: string): string {
  return distPath(`by-type/${name}.js`).replaceAll('\\', '/')
}
