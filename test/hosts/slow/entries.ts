// What `npm run test:older-hosts` runs. Every version is exact, so that a new release of a tool
// cannot fail it. test/package.json has the newest major version of the hosts that `npm test` runs.

interface Entry {
  /** Files in test/hosts, without `.ts`. */
  tests: string[]
  /** What is installed beside the packed package. */
  packages?: string[]
}

const REACT = ['react@19.3.1', 'react-dom@19.3.1']
const REMARK = ['remark-frontmatter@5.0.0', 'remark-gfm@4.0.1']
const MDX_IN_NEXT = ['@mdx-js/loader@3.1.1', '@mdx-js/react@3.1.1', ...REMARK]
const IN_VITE = [
  ...REMARK,
  ...REACT,
  '@mdx-js/rollup@3.1.1',
  'vue@3.5.48',
  'unplugin-vue-markdown@32.1.1',
  '@vitejs/plugin-vue@6.1.2',
  'svelte@5.61.1',
  '@sveltejs/vite-plugin-svelte@6.2.3',
  'sharp@0.35.6',
]

export const ENTRIES: Record<string, Entry> = {
  docusaurus: {
    tests: ['slow/docusaurus.slow'],
    packages: [
      '@docusaurus/core@3.10.2',
      '@docusaurus/preset-classic@3.10.2',
      'sharp@0.35.6',
      ...REACT,
    ],
  },
  next: {
    tests: ['slow/next.slow'],
    packages: ['next@16.5.3', '@next/mdx@16.5.2', ...MDX_IN_NEXT, ...REACT],
  },
  types: {
    tests: ['slow/types.slow'],
    packages: [
      'astro@7.5.1',
      '@astrojs/check@0.9.12',
      'typescript@5.9.3',
      '@types/node@22.20.8',
      '@types/react@19.3.4',
      'svelte@5.61.1',
      'svelte-check@4.8.2',
      '@sveltejs/kit@3.5.3',
      '@sveltejs/vite-plugin-svelte@7.3.3',
      'mdsvex@0.12.8',
      'vue@3.5.48',
      'vue-tsc@3.4.5',
    ],
  },
  workerd: {
    tests: ['slow/workerd.slow'],
    packages: ['astro@7.5.1', '@astrojs/cloudflare@14.4.4'],
  },
  // The test installs code-server itself, since that must not run its install scripts.
  vscode: { tests: ['slow/vscode.slow'] },
  'astro-5': {
    tests: ['astro.test', 'astro-dev.test'],
    packages: ['astro@5.18.2', '@astrojs/mdx@4.3.14', '@astrojs/starlight@0.37.7'],
  },
  'astro-6': {
    tests: ['astro.test', 'astro-dev.test'],
    packages: ['astro@6.4.8', '@astrojs/mdx@6.0.3', '@astrojs/starlight@0.40.0'],
  },
  'vite-6': { tests: ['vite.test', 'vite-apps.test'], packages: ['vite@6.4.6', ...IN_VITE] },
  'vite-7': { tests: ['vite.test', 'vite-apps.test'], packages: ['vite@7.3.8', ...IN_VITE] },
  'vitepress-2': {
    tests: ['vitepress.test'],
    packages: ['vitepress@2.0.0-alpha.21', 'sharp@0.35.6'],
  },
  // These three have the least version of each peer range.
  'oldest-apps': {
    tests: ['vite-apps.test'],
    packages: [
      'vite@5.0.0',
      'react@18.0.0',
      'react-dom@18.0.0',
      'vue@3.3.0',
      '@vitejs/plugin-vue@5.0.0',
      'svelte@5.0.0',
      '@sveltejs/vite-plugin-svelte@4.0.0',
    ],
  },
  'oldest-sites': {
    tests: ['slow/oldest-sites.slow'],
    packages: [
      'astro@5.2.0',
      'vitepress@1.6.0',
      '@11ty/eleventy@3.0.0',
      '@docusaurus/core@3.1.0',
      '@docusaurus/preset-classic@3.1.0',
      // That Docusaurus does not start with the newest webpack.
      'webpack@5.89.0',
      'next@14.2.0',
      '@next/mdx@14.2.0',
      ...MDX_IN_NEXT,
      'react@18.2.0',
      'react-dom@18.2.0',
      'bwip-js@4.11.1',
      'sharp@0.33.0',
    ],
  },
  // The test installs each Node itself.
  nodes: { tests: ['slow/nodes.slow'], packages: ['markdown-it@14.0.0'] },
  // The test installs Wine, Node for Windows and the hosts' Windows builds itself.
  wine: { tests: ['slow/wine.slow'] },
  // The test finds veraPDF on the PATH, or installs it with micromamba.
  'pdf-ua': { tests: ['slow/pdf-ua.slow'] },
  // The recipes in docs/processors.md, at the versions that they were written for.
  nuxt: { tests: ['slow/nuxt.slow'], packages: ['nuxt@4.7.1', '@nuxt/content@3.16.2'] },
  fumadocs: {
    tests: ['slow/fumadocs.slow'],
    packages: ['fumadocs-core@16.20.4', 'fumadocs-mdx@16.1.7', 'next@16.5.3', ...REACT],
  },
  rspress: { tests: ['slow/rspress.slow'], packages: ['@rspress/core@2.1.6'] },
  slidev: {
    tests: ['slow/slidev.slow'],
    packages: ['@slidev/cli@53.3.0', '@slidev/theme-default@0.25.0'],
  },
  marp: { tests: ['slow/marp.slow'], packages: ['@marp-team/marp-cli@4.5.1'] },
}
