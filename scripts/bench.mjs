import { CHROMIUM, requireSystemPackages } from './system-packages.mjs'
import { pnpm, setUp } from './workspace.mjs'

requireSystemPackages([CHROMIUM])
setUp()
pnpm('exec', 'node', 'bench/src/run.ts', ...process.argv.slice(2))
