// Markdown drops a backslash before punctuation, also in a fence's opening line. So a host hands us
// `src=..\..\items.csv` as `src=....\items.csv`, and the path has to be taken from the source.
import type { Fence } from './fence.ts'

const PATH_OPTION = /(?<=^|\s)(src|font|logo|image)=("[^"]*"|'[^']*'|\S+)|"[^"]*"/g
/** A backslash that is there to part folders. That in `my\_items.csv` may be an escape. */
const SEPARATOR = /\\(?:[\p{L}\p{N}\\]|\.\.|\{(?!.*\\\}))|^["']?\.\.?\\/u
/** The two that begin the path of a share stay, since `//` would begin a web address. */
const BACKSLASH = /^(["']?\\\\)|\\/g

function withSlashes(typed: string): string {
  const undoubled = typed.replaceAll('\\\\', '').includes('\\')
    ? typed
    : typed.replaceAll('\\\\', '\\')
  return undoubled.replace(BACKSLASH, (_, share?: string) => share ?? '/')
}

/** The fence with the paths that its author meant, with slashes, so that they hold on any system. */
export function withWindowsPaths(fence: Fence): Fence {
  const [opening = ''] = fence.typed?.split(/[\r\n]/, 1) ?? []
  if (!opening.includes('\\')) return fence
  const paths = new Map<string, string>()
  for (const [, name, typed = ''] of opening.matchAll(PATH_OPTION)) {
    if (name && SEPARATOR.test(typed)) paths.set(name, `${name}=${withSlashes(typed)}`)
  }
  const info = fence.info.replace(PATH_OPTION, (found, name: string) => paths.get(name) ?? found)
  return { ...fence, info }
}
