import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { FAMILIES } from './families.ts'

export const WASM_FOLDER: string = import.meta.dirname

const FLAGS = [
  '-std=c++20',
  '-msimd128',
  '-mbulk-memory',
  '-flto',
  '-fno-exceptions',
  '-fno-rtti',
  '-fconstexpr-steps=50000000',
  '-Wall',
  '-Wextra',
  '-Wshadow',
  '-Werror',
  '-Isrc',
  '-sSTANDALONE_WASM',
  '-sTOTAL_STACK=262144',
  '-sINITIAL_MEMORY=8388608',
  '--no-entry',
]

/** Each module's file, the optimisation for it, and what its sources' paths begin with. */
const MODULES = [
  { file: 'quietzone.wasm', level: '-O3', sources: [''] },
  ...Object.entries(FAMILIES).map(([name, sources]) => ({
    file: `families/${name}.wasm`,
    level: '-Oz',
    sources: ['abi', ...sources],
  })),
]

/** What the committed modules were built from. */
export interface Provenance {
  compiler: string
  /** SHA-256 of the flags and every source file. */
  sources: string
  /** SHA-256 of each module, by its file. */
  modules: Record<string, string>
}

/** C++ files below `folder`, relative to the wasm folder and in a fixed order. */
export function sourceFiles(folder = 'src'): string[] {
  return readdirSync(join(WASM_FOLDER, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(cpp|h)$/.test(name))
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .sort()
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex')
}

export function sourceHash(): string {
  const files = sourceFiles().map((name) => [name, readFileSync(join(WASM_FOLDER, name), 'utf8')])
  return sha256(JSON.stringify([FLAGS, MODULES, files]))
}

async function emcc(...args: string[]): Promise<string> {
  return (await promisify(execFile)('em++', args, { cwd: WASM_FOLDER })).stdout
}

/** Compiles every module with the Emscripten on the PATH. */
export async function compile(): Promise<{ modules: Map<string, Buffer>; provenance: Provenance }> {
  mkdirSync(join(WASM_FOLDER, '.cache/families'), { recursive: true })
  const units = sourceFiles().filter((name) => name.endsWith('.cpp'))
  const modules = new Map<string, Buffer>()
  for (const { file, level, sources } of MODULES) {
    const output = join('.cache', file)
    const own = units.filter((name) => sources.some((start) => name.startsWith(`src/${start}`)))
    await emcc(level, ...FLAGS, ...own, '-o', output)
    modules.set(file, readFileSync(join(WASM_FOLDER, output)))
  }
  const [compiler = ''] = (await emcc('--version')).split('\n')
  const hashes = Object.fromEntries([...modules].map(([file, bytes]) => [file, sha256(bytes)]))
  return { modules, provenance: { compiler, sources: sourceHash(), modules: hashes } }
}
