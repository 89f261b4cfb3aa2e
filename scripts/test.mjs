// Sets up whatever is missing and runs every check. With arguments, it runs only those tests.
import { requireSystemPackages, TEST_TOOLS } from './system-packages.mjs'
import { pnpm, setUp } from './workspace.mjs'

const filters = process.argv.slice(2)

if (process.platform !== 'linux') {
  const packages = TEST_TOOLS.map(({ debian }) => debian).join(' ')
  console.error(`npm test needs Linux, with these packages by Debian's names:

  ${packages}

On Debian it installs them itself, as in WSL or in the container node:20-bookworm.
These two need only Node, on any system:

  npm start
  npm run test:unit
`)
  process.exit(1)
}

requireSystemPackages(TEST_TOOLS)
setUp()
if (filters.length === 0) {
  pnpm('lint')
  pnpm('typecheck')
}
pnpm('exec', 'vitest', 'run', ...filters)
