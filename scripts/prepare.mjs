// npm and pnpm run this after an install, and before a pack, which may be in a fresh clone.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run, setUp, TO_STDERR } from './workspace.mjs'

if (existsSync(join(ROOT, 'node_modules/tsdown'))) run('tsdown', [], TO_STDERR)
else setUp()
