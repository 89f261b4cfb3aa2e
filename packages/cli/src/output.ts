import { writeFiles as write, type Content } from '@quietzone/project'
import { exitCleanlyOnSignal } from './interrupt.ts'

export { isCopy, type Content, type Files } from '@quietzone/project'

export function writeFiles(
  folder: string,
  files: Iterable<readonly [name: string, content: Content]>,
): Promise<void> {
  exitCleanlyOnSignal()
  return write(folder, files)
}
