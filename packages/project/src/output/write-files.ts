// Writes all of a command's files, or none.
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, parse, resolve } from 'node:path'
import { isPictureName } from '../address.ts'
import { withoutMetadata } from '../pictures/metadata.ts'
import { isFolder } from '../read.ts'
import { isCopy, piecesOf, type Content, type Files } from './content.ts'
import { cannotWrite } from './file-error.ts'
import { openInPlace, writeChunks } from './write-chunks.ts'

const PERMISSIONS = 0o7777
const IS_WINDOWS = process.platform === 'win32'

/** The file that a path means, also when a symbolic link leads to one that is not there yet. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

function succeeds(step: () => void): boolean {
  try {
    step()
    return true
  } catch {
    return false
  }
}

/** A file cannot be replaced if it has other names too, or if its folder is closed to us. */
function canBeReplaced(path: string, old: Stats): boolean {
  return old.nlink <= 1 && succeeds(() => accessSync(dirname(behindLinks(path)), constants.W_OK))
}

/** True also through a link, or in another case. Windows' file numbers need all 64 bits. */
export function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }))
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino
}

function refusal(code: string): Error {
  return Object.assign(new Error(), { code, syscall: 'open' })
}

/**
 * Windows would write `a:b.pdf` into a hidden stream of the file `a`, and gives no telling cause
 * for its other forbidden characters or for a missing drive.
 */
function checkOnWindows(path: string): void {
  const whole = resolve(path)
  const { root } = parse(whole)
  if (/[<>:"|?*]/.test(whole.slice(root.length))) throw refusal('FORBIDDEN_NAME')
  if (/^[a-z]:/i.test(root) && !isFolder(root)) throw refusal('NO_DRIVE')
}

function inherit(draft: string, { uid, gid, mode }: Stats): void {
  // Only root may give a file away.
  succeeds(() => chownSync(draft, uid, gid))
  chmodSync(draft, mode & PERMISSIONS)
}

async function fill(descriptor: number, content: Content): Promise<void> {
  try {
    await writeChunks(descriptor, piecesOf(content))
  } finally {
    closeSync(descriptor)
  }
}

/** Writes over a file's bytes. It is not cut first, so the old ones still have their room on a full disk. */
function overwrite(path: string, source: string): void {
  writeFileSync(path, readFileSync(source), { flag: 'r+' })
}

/** A file that a commit has changed. `backup` holds what it was, unless it is new. */
interface Change {
  path: string
  backup?: string | undefined
  undo(): void
}

/** Each file is first written as a draft, and takes its place only when all are complete. */
class Batch {
  /** The file that is being written, for the message if that fails. */
  current = ''
  /** Drafts that lie beside their place, and are moved there. */
  readonly #toMove = new Map<string, string>()
  /** Drafts whose bytes are copied into a file that cannot be replaced. */
  readonly #toCopy = new Map<string, string>()
  /** Pipes and devices have no earlier content to keep, and so need no draft. */
  readonly #streams: Files = new Map()
  /** Parents come before their children. */
  readonly #newFolders: string[] = []
  readonly #changes: Change[] = []
  /** Our drafts and backups. */
  readonly #temporary = new Set<string>()
  /** Runs in two containers may share a folder, and have the same process id. */
  readonly #id = Math.random().toString(36).slice(2)
  #temporaryFolder: string | undefined

  async add(path: string, content: Content): Promise<void> {
    this.current = path
    if (IS_WINDOWS) checkOnWindows(path)
    this.#makeFolder(dirname(path))
    const old = statSync(path, { throwIfNoEntry: false })
    if (old?.isDirectory()) throw refusal('EISDIR')
    if (old && isCopy(content) && isSameFile(path, content.copyOf)) return
    // A file that a viewer holds open cannot be replaced, and its backup might not be removed again.
    if (IS_WINDOWS && old?.isFile()) closeSync(openSync(path, 'r+'))
    // Only now, so that a photo that is already in its place is never replaced.
    if (isCopy(content) && isPictureName(content.copyOf))
      content = withoutMetadata(readFileSync(content.copyOf))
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
    for (const [draft, path] of this.#toCopy) this.#copy(draft, path)
    for (const [draft, path] of this.#toMove) this.#move(draft, path)
    for (const [draft, path] of this.#toCopy) {
      this.current = path
      truncateSync(path, statSync(draft).size)
    }
    this.#newFolders.length = 0
  }

  /** Takes back what a failed commit has changed. Gives a sentence for each file where that fails too. */
  rollBack(): string {
    let sentences = ''
    for (const { path, backup, undo } of this.#changes.toReversed()) {
      if (succeeds(undo)) continue
      sentences += ` ${path} was written already.`
      if (!backup) continue
      this.#temporary.delete(backup)
      sentences += ` What it held before is in ${backup}.`
    }
    return sentences
  }

  /** Removes our own files. A folder goes only if it is empty, since another run may have written there. */
  cleanUp(): void {
    for (const path of this.#temporary) succeeds(() => rmSync(path, { force: true }))
    for (const folder of [this.#temporaryFolder, ...this.#newFolders.toReversed()]) {
      if (folder) succeeds(() => rmdirSync(folder))
    }
  }

  /** One level at a time, since Node's recursive `mkdir` reports a read-only disk as a missing folder. */
  #makeFolder(folder: string): void {
    if (dirname(folder) === folder || statSync(folder, { throwIfNoEntry: false })) return
    this.#makeFolder(dirname(folder))
    try {
      mkdirSync(folder)
      this.#newFolders.push(folder)
    } catch (error) {
      // Another run may have made it just now.
      if (!statSync(folder, { throwIfNoEntry: false })) throw error
    }
  }

  #copy(draft: string, path: string): void {
    this.current = path
    const backup = `${draft}.old`
    this.#temporary.add(backup)
    copyFileSync(path, backup)
    const undo = (): void => {
      truncateSync(path, statSync(backup).size)
      if (!readFileSync(path).equals(readFileSync(backup))) overwrite(path, backup)
    }
    this.#changes.push({ path, backup, undo })
    overwrite(path, draft)
  }

  #move(draft: string, path: string): void {
    this.current = path
    const backup = statSync(path, { throwIfNoEntry: false }) && `${draft}.old`
    if (backup) {
      this.#temporary.add(backup)
      // A second name takes no room, but not every file system has them.
      if (!succeeds(() => linkSync(path, backup))) copyFileSync(path, backup)
    }
    renameSync(draft, path)
    this.#temporary.delete(draft)
    const undo = (): void => (backup ? renameSync(backup, path) : rmSync(path))
    this.#changes.push({ path, backup, undo })
  }

  async #draftBeside(path: string, content: Content, old: Stats | undefined): Promise<void> {
    const target = behindLinks(path)
    const draft = join(dirname(target), `.quietzone-${this.#id}-${this.#toMove.size}.tmp`)
    this.#temporary.add(draft)
    this.#toMove.set(draft, target)
    if (isCopy(content)) copyFileSync(content.copyOf, draft, constants.COPYFILE_EXCL)
    else await fill(openSync(draft, 'wx', old && old.mode & PERMISSIONS), content)
    if (old) inherit(draft, old)
  }

  async #draftElsewhere(path: string, content: Content): Promise<void> {
    accessSync(path, constants.W_OK)
    this.#temporaryFolder ??= mkdtempSync(join(tmpdir(), 'quietzone-output-'))
    const draft = join(this.#temporaryFolder, String(this.#toCopy.size))
    this.#temporary.add(draft)
    await fill(openSync(draft, 'w'), content)
    this.#toCopy.set(draft, path)
  }
}

/**
 * A file that is there already keeps its mode, and a link or a pipe is written through.
 * @throws {BarcodeError}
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
    const unrestored = batch.rollBack()
    const failure = error as NodeJS.ErrnoException
    throw failure.syscall ? cannotWrite(batch.current, failure, unrestored) : error
  } finally {
    cleanUp()
    process.off('exit', cleanUp)
  }
}
