// Runs the tests that need only Node. With arguments, it runs only those of them.
import { install, pnpm } from './workspace.mjs'

install()
pnpm('exec', 'vitest', 'run', '--project', 'unit', ...process.argv.slice(2))
