// Sets up whatever is missing and runs every check. With arguments, it runs only those tests.
import { requireSystemPackages, TEST_TOOLS } from './system-packages.mjs'
import { pnpm, setUp } from './workspace.mjs'

const filters = process.argv.slice(2)

requireSystemPackages(TEST_TOOLS)
setUp()
if (filters.length === 0) {
  pnpm('lint')
  pnpm('typecheck')
}
pnpm('exec', 'vitest', 'run', ...filters)
