import { install, pnpm } from './workspace.mjs'

install()
pnpm('exec', 'node', 'packages/hosts/vscode/scripts/pack.ts')
