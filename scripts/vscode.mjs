import { install, pnpm } from './workspace.mjs'

install()
pnpm('exec', 'node', 'packages/vscode/scripts/pack.ts')
