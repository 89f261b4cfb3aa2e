import { testRecipe } from './recipe.ts'

testRecipe({
  name: 'Slidev',
  page: 'slides.md',
  // By default its fonts and its icon come from other sites, and it asks to keep the screen awake.
  frontmatter:
    "---\nfonts: { provider: none }\nfavicon: 'data:,'\nwakeLock: false\nlayout: default\n---\n\n",
  command: ['@slidev/cli', 'build'],
  out: 'dist',
})
