// Writes all of a command's files, or none.
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { isCopy, piecesOf, type Content, type Files } from './content.ts'
import { FileError } from './file-error.ts'
import { openInPlace, writeChunks } from './write-chunks.ts'

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open',
  EEXIST: 'a file is in the place of its folder',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links go round in a circle',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the place of its folder',
  EPERM: 'it is protected, or another program has it open',
  EPIPE: 'the program that read from it has stopped',
  EROFS: 'the disk is read-only',
}
const PERMISSIONS = 0o7777

/** The file that a path means, also when a symbolic link leads to one that is not there yet. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

/** Not so a file that has other names too, or one in a folder closed to us. */
function canBeReplaced(path: string, old: Stats): boolean {
  if (old.nlink > 1) return false
  try {
    accessSync(dirname(behindLinks(path)), constants.W_OK)
    return true
  } catch {
    return false
  }
}

function isSameFile(one: Stats, other: Stats): boolean {
  return one.ino === other.ino && one.dev === other.dev
}

function inherit(draft: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(draft, uid, gid)
  } catch {
    // Only root may give a file away.
  }
  chmodSync(draft, mode & PERMISSIONS)
}

async function fill(descriptor: number, content: Content): Promise<void> {
  try {
    await writeChunks(descriptor, piecesOf(content))
  } finally {
    closeSync(descriptor)
  }
}

/** Each file is first written as a draft, and takes its place only when all are complete. */
class Batch {
  /** The file in hand. */
  current = ''
  /** Drafts that lie beside their place, and are moved there. */
  readonly #toMove = new Map<string, string>()
  /** Drafts whose bytes are copied into a file that cannot be replaced. */
  readonly #toCopy = new Map<string, string>()
  /** Pipes and devices have no earlier content to keep, and so need no draft. */
  readonly #streams: Files = new Map()
  readonly #newFolders: string[] = []
  #temporaryFolder: string | undefined

  async add(path: string, content: Content): Promise<void> {
    this.current = path
    const made = mkdirSync(dirname(path), { recursive: true })
    if (made) this.#newFolders.push(made)
    const old = statSync(path, { throwIfNoEntry: false })
    if (old?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR', syscall: 'open' })
    if (old && isCopy(content) && isSameFile(old, statSync(content.copyOf))) return
    if (old && !old.isFile()) this.#streams.set(path, content)
    else if (old && !canBeReplaced(path, old)) await this.#draftElsewhere(path, content)
    else await this.#draftBeside(path, content, old)
  }

  async commit(): Promise<void> {
    // A stream's content is made only now, and may still fail, so no file is touched before it.
    for (const [path, content] of this.#streams) {
      this.current = path
      await fill(await openInPlace(path), content)
    }
    // The rest is synchronous, so that no signal is heard while a file is half written.
    for (const [draft, path] of this.#toCopy) {
      this.current = path
      writeFileSync(path, readFileSync(draft))
    }
    for (const [draft, path] of this.#toMove) {
      this.current = path
      renameSync(draft, path)
    }
    this.#toMove.clear()
    this.#newFolders.length = 0
  }

  /** Removes the drafts, and before a commit also the folders that were made for them. */
  cleanUp(): void {
    for (const path of [...this.#toMove.keys(), ...this.#newFolders, this.#temporaryFolder]) {
      if (path) rmSync(path, { recursive: true, force: true })
    }
  }

  async #draftBeside(path: string, content: Content, old: Stats | undefined): Promise<void> {
    const target = behindLinks(path)
    const draft = join(dirname(target), `.quietzone-${process.pid}-${this.#toMove.size}.tmp`)
    this.#toMove.set(draft, target)
    if (isCopy(content)) copyFileSync(content.copyOf, draft)
    else await fill(openSync(draft, 'w', old && old.mode & PERMISSIONS), content)
    if (old) inherit(draft, old)
  }

  async #draftElsewhere(path: string, content: Content): Promise<void> {
    accessSync(path, constants.W_OK)
    this.#temporaryFolder ??= mkdtempSync(join(tmpdir(), 'quietzone-output-'))
    const draft = join(this.#temporaryFolder, String(this.#toCopy.size))
    await fill(openSync(draft, 'w'), content)
    this.#toCopy.set(draft, path)
  }
}

/**
 * A file that is there already keeps its mode, and a link or a pipe is written through.
 * @throws {FileError}
 */
export async function writeFiles(
  folder: string,
  files: Iterable<readonly [name: string, content: Content]>,
): Promise<void> {
  const batch = new Batch()
  const cleanUp = (): void => batch.cleanUp()
  process.on('exit', cleanUp)
  try {
    for (const [name, content] of files) await batch.add(join(folder, name), content)
    await batch.commit()
  } catch (error) {
    const { code = '', syscall, message } = error as NodeJS.ErrnoException
    if (!syscall) throw error
    throw new FileError(`${batch.current} cannot be written: ${CAUSES[code] ?? message}.`)
  } finally {
    cleanUp()
    process.off('exit', cleanUp)
  }
}
