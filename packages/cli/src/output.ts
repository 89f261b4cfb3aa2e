import { writeFiles as write, type Content } from '@quietzone/project'
import { exitCleanlyOnSignal } from './interrupt.ts'

/** As the project's, but a signal that ends the command leaves no draft behind. */
export function writeFiles(
  folder: string,
  files: Iterable<readonly [name: string, content: Content]>,
): Promise<void> {
  exitCleanlyOnSignal()
  return write(folder, files)
}
