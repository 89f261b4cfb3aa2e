import { pnpm, setUp } from './workspace.mjs'

setUp()
pnpm('--dir', 'examples/astro', 'build')

console.log(`
The example site is built, in examples/astro/dist. To view it, run

  npm run preview

and open the address that it prints.`)
