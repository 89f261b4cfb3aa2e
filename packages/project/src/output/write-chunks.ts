// Writes to a file or a pipe without ever blocking for long, so that Ctrl-C is always heard.
import { constants, openSync, statSync, writeSync } from 'node:fs'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'

export type Pieces = Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>

const CHUNK_BYTES = 1 << 20
/** How long we write before signals get their turn, and how often a pipe is tried again. */
const TURN_MS = 50
const RETRY_MS = 2

/** Shared by all files, since many short ones must give way as one long one does. */
let turnBegan = 0

/** In milliseconds. Node takes longer to load `performance` than to write a small file. */
const now = (): number => process.uptime() * 1000

function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException).code === code
}

/** Opens what is there for writing. A pipe is waited for until it has a reader. */
export async function openInPlace(path: string): Promise<number> {
  const { O_WRONLY, O_TRUNC, O_NONBLOCK = 0 } = constants
  for (;;) {
    try {
      return openSync(path, O_WRONLY | O_TRUNC | O_NONBLOCK)
    } catch (error) {
      if (!hasCode(error, 'ENXIO') || !statSync(path).isFIFO()) throw error
      await sleep(TURN_MS)
    }
  }
}

async function write(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written)
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) throw error
      await sleep(RETRY_MS)
    }
  }
  if (now() - turnBegan < TURN_MS) return
  await nextTurn()
  turnBegan = now()
}

export async function writeChunks(descriptor: number, pieces: Pieces): Promise<void> {
  const encoder = new TextEncoder()
  let chunk: Uint8Array | undefined
  for await (const piece of pieces) {
    if (typeof piece !== 'string') {
      await write(descriptor, piece)
      continue
    }
    chunk ??= Buffer.allocUnsafe(CHUNK_BYTES)
    for (let rest = piece; rest !== '';) {
      const { read, written } = encoder.encodeInto(rest, chunk)
      await write(descriptor, chunk.subarray(0, written))
      rest = rest.slice(read)
    }
  }
}
