import { writeFiles as write, type Content } from '@quietzone/project'
import { exitCleanlyOnSignal } from './interrupt.ts'

/** Writes all files or none. A signal that ends the command leaves no half-written one behind. */
export function writeFiles(
  folder: string,
  files: Iterable<readonly [name: string, content: Content]>,
): Promise<void> {
  exitCleanlyOnSignal()
  return write(folder, files)
}
