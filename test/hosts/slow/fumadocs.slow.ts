import { testRecipe } from './recipe.ts'

testRecipe({
  name: 'Fumadocs',
  page: 'content/docs/index.mdx',
  frontmatter: '---\ntitle: Bins\n---\n\n',
  command: ['next', 'build'],
  out: 'out',
  files: {
    'next.config.mjs': `import { createMDX } from 'fumadocs-mdx/next'
      export default createMDX()({ output: 'export', experimental: { cpus: 1 } })`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.jsx': "import Page from '../content/docs/index.mdx'\nexport default () => <Page />",
  },
})
