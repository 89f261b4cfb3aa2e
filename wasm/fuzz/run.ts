// Fuzzes every encoder natively, under AddressSanitizer and UndefinedBehaviorSanitizer.
//
//   node wasm/fuzz/run.ts [seconds]
//
// The corpus and any input that fails are kept in wasm/.cache/fuzz. To replay one, give it to the
// `harness` there.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { sha256, sourceFiles, sourceHash, WASM_FOLDER } from '../toolchain.ts'

const CACHE = join(WASM_FOLDER, '.cache', 'fuzz')
const CORPUS = join(CACHE, 'corpus')
const HARNESS = join(CACHE, 'harness')

const FLAGS = [
  '-std=c++20',
  '-O1',
  '-gline-tables-only',
  '-fconstexpr-steps=50000000',
  '-fsanitize=fuzzer,address,undefined',
  '-fno-sanitize-recover=all',
  // The buffers are members of one struct, where ASan cannot see one overflow into the next.
  '-D_GLIBCXX_ASSERTIONS',
  '-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST',
  '-Isrc',
]

/** Options for the encoders that refuse zeros. */
const NEEDED_OPTIONS: Record<string, number[]> = {
  databar_expanded_stacked: [2, 0, 0, 0],
  rmqr: [0, 1, 0, 0],
}

/** Inputs, after the encoder's number, for symbols that program a reader. */
const SET_UP_CODES: Record<string, number[]> = {
  code128: [0, 1, 1, 0, 0, ...Buffer.from(' 12 A B'), 3, 0, 0, 1, 0, 4, 0],
  datamatrix: [128, 0, 0, 0, 0, ...Buffer.from('SET042')],
  aztec: [128, 23, 0, 0, 0, ...Buffer.from('A SET-UP CODE OF SEVERAL LAYERS')],
  pdf417: [128, 2, 0, 0, 0, ...Buffer.from('SET042')],
}

const read = (name: string): string => readFileSync(join(WASM_FOLDER, name), 'utf8')

function run(command: string, args: string[]): void {
  const { status, error } = spawnSync(command, args, { cwd: WASM_FOLDER, stdio: 'inherit' })
  if (error)
    throw new Error(`${command} did not start. Fuzzing needs clang with libFuzzer.`, {
      cause: error,
    })
  if (status !== 0) process.exit(status ?? 1)
}

/** Compiles the harness, unless it is already built from these sources. */
function build(sources: string[], encoders: string[]): void {
  const stamp = join(CACHE, 'stamp')
  const hash = sha256(JSON.stringify([FLAGS, sourceHash(), read('fuzz/harness.cpp')]))
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
  const list = `-DQZ_ENCODERS=${encoders.map((name) => `X(${name})`).join(' ')}`
  run('clang++', [...FLAGS, list, ...sources, 'fuzz/harness.cpp', '-o', HARNESS])
  writeFileSync(stamp, hash)
}

/** Gives each encoder digits of the lengths that it may insist on, so that a short run reaches it. */
function seed(encoders: string[]): void {
  for (const [index, name] of encoders.entries()) {
    const header = [index, ...(NEEDED_OPTIONS[name] ?? [0, 0, 0, 0]), 0]
    for (const length of [5, 7, 11, 12, 13, 40]) {
      const digits = Buffer.from('0195060001343523103000123'.repeat(2).slice(0, length))
      writeFileSync(join(CORPUS, `${name}-${length}`), Uint8Array.of(...header, ...digits))
    }
  }
  for (const [name, input] of Object.entries(SET_UP_CODES)) {
    writeFileSync(join(CORPUS, `${name}-set-up`), Uint8Array.of(encoders.indexOf(name), ...input))
  }
}

const seconds = Number(process.argv[2] ?? 60)
if (!Number.isInteger(seconds) || seconds < 1) {
  console.error('Usage: node wasm/fuzz/run.ts [seconds]')
  process.exit(2)
}

const sources = sourceFiles().filter((name) => name.endsWith('.cpp'))
const encoders = sources.flatMap((name) =>
  Array.from(read(name).matchAll(/^QZ_ENCODER\((\w+)/gm), (match) => match[1]!),
)
mkdirSync(CORPUS, { recursive: true })
build(sources, encoders)
seed(encoders)
console.log(`Fuzzing for ${seconds} s: ${encoders.join(' ')}`)
run(HARNESS, [
  CORPUS,
  `-max_total_time=${seconds}`,
  '-max_len=600',
  '-timeout=20',
  '-verbosity=0',
  '-print_final_stats=1',
  `-artifact_prefix=${CACHE}/`,
])
