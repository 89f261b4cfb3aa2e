// Checks the layout of all C++ with clang-format; `--write` corrects it.
import { spawnSync } from 'node:child_process'
import { sourceFiles, WASM_FOLDER } from './toolchain.ts'

const mode = process.argv.includes('--write') ? ['-i'] : ['--dry-run', '--Werror']
const { status, error } = spawnSync('clang-format', [...mode, ...sourceFiles('.')], {
  cwd: WASM_FOLDER,
  stdio: 'inherit',
})
if (error) throw error
process.exitCode = status ?? 1
