import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const WASM_FOLDER: string = import.meta.dirname

const FLAGS = [
  '-std=c++20',
  '-O3',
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

/** What the committed module was built from. */
export interface Provenance {
  compiler: string
  /** SHA-256 of the flags and every source file. */
  sources: string
  /** SHA-256 of the module. */
  module: string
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
  return sha256(JSON.stringify([FLAGS, files]))
}

async function emcc(...args: string[]): Promise<string> {
  return (await promisify(execFile)('em++', args, { cwd: WASM_FOLDER })).stdout
}

/** Compiles every encoder with the Emscripten on the PATH. */
export async function compile(): Promise<{ module: Buffer; provenance: Provenance }> {
  mkdirSync(join(WASM_FOLDER, '.cache'), { recursive: true })
  const output = join('.cache', 'quietzone.wasm')
  await emcc(...FLAGS, ...sourceFiles().filter((name) => name.endsWith('.cpp')), '-o', output)
  const module = readFileSync(join(WASM_FOLDER, output))
  const [compiler = ''] = (await emcc('--version')).split('\n')
  return { module, provenance: { compiler, sources: sourceHash(), module: sha256(module) } }
}
