// The only file that knows the wasm's memory layout, which wasm/src/abi.h defines.
import base64 from '../../../wasm/quietzone.wasm'

/** The most bytes that one call takes. */
export const MAX_INPUT = 8192

const MAX_RUNS = 8192
const MAX_TEXT = 1024
const MAX_ROW_WORDS = 2048
const STATUSES = ['character', 'length', 'check', 'too-long', 'value'] as const

/** A linear symbol. An encoder's `runs` are a view of wasm memory, until `copyOf` is taken. */
export interface Bars {
  kind: 'bars'
  /** Widths in modules of bar, space, bar, …; the first is 0 if the symbol begins with a space. */
  runs: Uint8Array
  width: number
  text: string
}

/** A matrix symbol. An encoder's `rows` are a view of wasm memory, until `copyOf` is taken. */
export interface Grid {
  kind: 'grid'
  /** One bit per module, `stride` words per row; bit 0 is leftmost. */
  rows: Uint32Array
  stride: number
  width: number
  height: number
  /** The side of a square in the middle that is left light for a picture, if there is one. */
  inset?: number
}

/** An encoder's refusal, as numbers; the symbology puts it into words. */
export interface Fault {
  kind: 'fault'
  status: (typeof STATUSES)[number]
  position: number
  expected: number
  actual: number
}

type Export = (length: number, a: number, b: number, c: number, d: number) => number

interface Instance {
  encoders: Map<string, Export>
  outcome: Int32Array
  input: Uint8Array
  header: Int32Array
  runs: Uint8Array
  /** Views of the first runs, kept because making one costs as much as encoding. */
  runsByCount: Uint8Array[]
  text: Uint8Array
  rows: Uint32Array
}

/** The module with every encoder. */
let instance: Instance | undefined

/** A browser's bundle may have only some families of encoders in its place, each as base64. */
const families = new Map<string, Instance | undefined>()

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // Buffer, where the runtime has it, saves a millisecond of every cold start.
  if (globalThis.Buffer) return globalThis.Buffer.from(text, 'base64')
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0))
}

export function encoderBytes(): Uint8Array<ArrayBuffer> {
  return decodeBase64(base64)
}

function instantiate(module = new WebAssembly.Module(encoderBytes())): Instance {
  const { exports } = new WebAssembly.Instance(module)
  const { buffer } = exports.memory as WebAssembly.Memory
  ;(exports._initialize as (() => void) | undefined)?.()
  const exchange = (exports.exchange as () => number)()
  const symbol = exchange + 16 + MAX_INPUT
  return {
    encoders: new Map(Object.entries(exports as Record<string, Export>)),
    outcome: new Int32Array(buffer, exchange, 4),
    input: new Uint8Array(buffer, exchange + 16, MAX_INPUT),
    header: new Int32Array(buffer, symbol, 6),
    runs: new Uint8Array(buffer, symbol + 32, MAX_RUNS),
    runsByCount: [],
    text: new Uint8Array(buffer, symbol + 32 + MAX_RUNS, MAX_TEXT),
    rows: new Uint32Array(buffer, symbol + 32 + MAX_RUNS + MAX_TEXT, MAX_ROW_WORDS),
  }
}

export function addFamily(module: string): void {
  if (!families.has(module)) families.set(module, undefined)
}

function load(encoder: string): Instance {
  for (const [module, loaded] of families) {
    const family = loaded ?? instantiate(new WebAssembly.Module(decodeBase64(module)))
    if (!loaded) families.set(module, family)
    if (family.encoders.has(encoder)) return family
  }
  return (instance = instantiate())
}

function fault(status: Fault['status'], position: number, expected: number, actual: number): Fault {
  return { kind: 'fault', status, position, expected, actual }
}

/** Copies the data in and runs the encoder. A string is taken as Latin-1. */
function call(
  wasm: Instance,
  encoder: string,
  data: string | Uint8Array,
  options: readonly number[],
): Fault | undefined {
  const { length } = data
  const { input, outcome } = wasm
  if (length > MAX_INPUT) return fault('too-long', 0, MAX_INPUT, length)
  if (typeof data === 'string') {
    for (let index = 0; index < length; index++) {
      const code = data.charCodeAt(index)
      if (code > 0xff) return fault('character', index, 0, code)
      input[index] = code
    }
  } else {
    input.set(data)
  }
  const run = wasm.encoders.get(encoder)!
  const status = run(length, options[0] ?? 0, options[1] ?? 0, options[2] ?? 0, options[3] ?? 0)
  if (status === 0) return undefined
  return fault(STATUSES[status - 1]!, outcome[1]!, outcome[2]!, outcome[3]!)
}

/** The human-readable line. It is usually the data itself, which saves building a string. */
function readText({ header, input, text }: Instance, data: string): string {
  const length = header[4]!
  let same = 0
  while (same < length && same < data.length && text[same] === input[same]) same++
  let line = same === data.length ? data : data.slice(0, same)
  for (let index = same; index < length; index++) line += String.fromCharCode(text[index]!)
  return line
}

/** Runs the linear encoder exported as `encoder`, with up to four options. */
export function encodeBars(encoder: string, data: string, ...options: number[]): Bars | Fault {
  const wasm = instance ?? load(encoder)
  const refusal = call(wasm, encoder, data, options)
  if (refusal) return refusal
  const { header } = wasm
  const runs = (wasm.runsByCount[header[2]!] ??= wasm.runs.subarray(0, header[2]))
  return { kind: 'bars', runs, width: header[0]!, text: readText(wasm, data) }
}

/** Runs the matrix encoder exported as `encoder`, with up to four options. */
export function encodeGrid(
  encoder: string,
  data: string | Uint8Array,
  ...options: number[]
): Grid | Fault {
  const wasm = instance ?? load(encoder)
  const refusal = call(wasm, encoder, data, options)
  if (refusal) return refusal
  const { header, rows } = wasm
  return {
    kind: 'grid',
    rows,
    stride: header[3]!,
    width: header[0]!,
    height: header[1]!,
    inset: header[5]!,
  }
}

/** In bytes. Copies are cut from blocks, as memory of their own would cost more than encoding. */
const BLOCK = 4 * MAX_ROW_WORDS + MAX_RUNS
let block = new ArrayBuffer(0)
let used = 0

/** Where in `block` there is room for so many bytes, on the boundary of a word. */
function reserve(bytes: number): number {
  if (used + bytes > block.byteLength) {
    block = new ArrayBuffer(Math.max(BLOCK, bytes))
    used = 0
  }
  const start = used
  used += (bytes + 3) & ~3
  return start
}

/** The pattern in memory that no later call writes to. */
export function copyOf<Pattern extends Bars | Grid>(pattern: Pattern): Pattern {
  if (pattern.kind === 'bars') {
    const start = reserve(pattern.runs.length)
    const runs = new Uint8Array(block, start, pattern.runs.length)
    runs.set(pattern.runs)
    return { ...pattern, runs }
  }
  const words = pattern.stride * pattern.height
  const start = reserve(4 * words)
  const rows = new Uint32Array(block, start, words)
  rows.set(pattern.rows.subarray(0, words))
  return { ...pattern, rows }
}

/**
 * Cloudflare's workerd compiles WebAssembly only while a worker starts. So the encoder is loaded
 * then, or is given as a module that the runtime has compiled.
 */
export function loadEncoderEarly(module?: WebAssembly.Module): void {
  try {
    instance ??= instantiate(module)
  } catch {
    // It is too late for that. The first barcode will say so, unless a module is given before it.
  }
}

if (globalThis.navigator?.userAgent === 'Cloudflare-Workers') loadEncoderEarly()
