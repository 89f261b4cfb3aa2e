#!/usr/bin/env node
// Starts main.ts, which scripts/command.ts bundles into dist/command with all that it imports.
import './start/node-version.ts'
import type * as Main from './main.ts'
import { CodeCache, cacheFile } from './start/code-cache.ts'
import { loadScripts } from './start/scripts.ts'

const { fileURLToPath } = process.getBuiltinModule('node:url')

const folder = fileURLToPath(new URL('command', import.meta.url))
const cache = new CodeCache(cacheFile(folder, process.argv[2]))
// V8 compiles a function when it is first called, so only a finished job has all that it needs.
process.once('exit', (code) => code === 0 && cache.save())
await (loadScripts(folder, cache)('./main.cjs') as typeof Main).main()
