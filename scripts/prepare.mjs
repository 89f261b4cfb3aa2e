// npm and pnpm run this after an install, and before a pack, which may be in a fresh clone.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, ROOT, run } from './workspace.mjs'

if (existsSync(join(ROOT, 'node_modules/tsdown'))) run('tsdown', [])
else pnpm('install', '--frozen-lockfile') // That ends by running this script again.
