// Writes all of a command's files, or none.
import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Failure } from './failure.ts'
import { exitCleanlyOnSignal } from './interrupt.ts'

/** A page comes in pieces, so that a very long one is not copied to put it together. */
export type Content = string[] | Uint8Array | { copyOf: string }

/** Contents by path. */
export type Files = Map<string, Content>

export function isCopy(content: Content): content is { copyOf: string } {
  return 'copyOf' in content
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open',
  EEXIST: 'a file is in the place of its folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the place of its folder',
  EPERM: 'it is protected, or another program has it open',
  EROFS: 'the disk is read-only',
}

const CHUNK_BYTES = 1 << 20

function writeText(path: string, pieces: readonly string[]): void {
  const encoder = new TextEncoder()
  const chunk = new Uint8Array(CHUNK_BYTES)
  writeFileSync(path, '')
  for (let rest of pieces) {
    while (rest !== '') {
      const { read, written } = encoder.encodeInto(rest, chunk)
      appendFileSync(path, chunk.subarray(0, written))
      rest = rest.slice(read)
    }
  }
}

/** Each file is first written beside its place, and moved there only when all are complete. */
export function writeFiles(folder: string, files: Files): void {
  exitCleanlyOnSignal()
  const drafts = new Map<string, string>()
  const created: string[] = []
  let target = folder
  try {
    for (const [name, content] of files) {
      target = join(folder, name)
      if (isCopy(content) && content.copyOf === resolve(target)) continue
      const newFolder = mkdirSync(dirname(target), { recursive: true })
      if (newFolder) created.push(newFolder)
      if (statSync(target, { throwIfNoEntry: false })?.isDirectory())
        throw new Error('it is a folder')
      const draft = join(dirname(target), `.quietzone-${process.pid}-${drafts.size}.tmp`)
      drafts.set(draft, target)
      if (isCopy(content)) copyFileSync(content.copyOf, draft)
      else if (Array.isArray(content)) writeText(draft, content)
      else writeFileSync(draft, content)
    }
    for (const [draft, path] of drafts) renameSync(draft, (target = path))
  } catch (error) {
    for (const path of [...drafts.keys(), ...created])
      rmSync(path, { recursive: true, force: true })
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new Failure(`${target} cannot be written: ${CAUSES[code] ?? message}.`)
  }
}
