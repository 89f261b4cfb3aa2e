// Which routes get at the HTML of collection entries, in their own file or through one they import.
import { savedText } from '@quietzone/project'
import type { Plugin } from 'vite'

/** How source gets at an entry's HTML. */
const RENDERS_ENTRY = /\brender\(|\.rendered\b/
/** The site's own code: no package, virtual module or document. */
const OWN_CODE = /^(?!\0|.*\/node_modules\/).*\.(?:[cm]?[jt]sx?|astro)$/

export class EntryRoutes {
  readonly #imports = new Map<string, readonly string[]>()

  /** Learns what each module imports, with the site's aliases resolved. */
  get plugin(): Plugin {
    const imports = this.#imports
    return {
      name: 'quietzone:imports',
      apply: 'build',
      buildEnd() {
        for (const id of this.getModuleIds()) {
          const info = OWN_CODE.test(id) && this.getModuleInfo(id)
          if (info) imports.set(id, [...info.importedIds, ...info.dynamicallyImportedIds])
        }
      },
    }
  }

  /** `file` is a route's absolute path. */
  rendersEntries(file: string): boolean {
    const reached = new Set([file.replaceAll('\\', '/')])
    for (const id of reached) {
      if (RENDERS_ENTRY.test(savedText(id))) return true
      for (const next of this.#imports.get(id) ?? []) if (this.#imports.has(next)) reached.add(next)
    }
    return false
  }
}
