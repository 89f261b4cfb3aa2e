import { testRecipe } from './recipe.ts'

testRecipe({
  name: 'Marp',
  page: 'slides.md',
  command: ['@marp-team/marp-cli', '--no-stdin', 'slides.md', '-o', 'out/index.html'],
  out: 'out',
})
