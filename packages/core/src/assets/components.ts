import { distPath } from './dist.ts'

/** A light component draws what was encoded at build time. A full one has the encoder. */
const COMPONENTS = {
  react: { light: 'components/react.js', full: 'react.js' },
  vue: { light: 'components/vue.js', full: 'vue.js' },
  svelte: { light: 'components/Encoded.svelte', full: 'components/Barcode.svelte' },
}

/** Where a compiled file imports `<Barcode>` from. */
export function componentPath(
  framework: keyof typeof COMPONENTS,
  weight: 'light' | 'full',
): string {
  return distPath(COMPONENTS[framework][weight]).replaceAll('\\', '/')
}
