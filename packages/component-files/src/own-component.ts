// Whether a project gives every file a `Barcode` of its own, which its tags then need not import.
import { basename, dirname, join } from 'node:path'
import { bindingOf } from '@quietzone/core/markup'
import { filesBelow, isFile, isFolder, savedText } from '@quietzone/project'

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/
const BUILT = /[\\/](?:dist|build|coverage|__tests__)[\\/]|\.(?:test|spec|min)\.\w+$/
const NAMED_BARCODE = /[\\/]barcode(?:[\\/]index)?\.(?:vue|[jt]sx)$/i
/** Each gives the variable or expression that becomes the global `Barcode`. */
const REGISTRATIONS = [
  /\.component\(\s*['"`][Bb]arcode['"`]\s*,\s*([\w$]+|\S)/g,
  /\b(?:globalThis|window|self)\b[^.;\n]{0,20}\.Barcode\s*=\s*([\w$]+|[^=\s])/g,
]
/** What the tools that import components for a project write into a declaration file. */
const DECLARED = /\bBarcode['"]?\s*:\s*typeof import\(\s*['"](?!quietzone\/)/
/** A library's plugin, or a component under its own name. */
const INSTALLED = /\.(?:use\(\s*([\w$]+)|component\(\s*([\w$]+)\.name\b)/g
const BARCODE_LIBRARY = /^(?!\.|.*(?:scan|read|detect)).*barcode/i
/** Components that are registered by their files' names, in a loop or by such a tool. */
const BY_FILE_NAME =
  /\.component\(\s*[^'"\s]|unplugin-(?:vue-components|auto-import)|defineNuxtConfig/

function registersBarcode(text: string): boolean {
  if (!/barcode/i.test(text)) return false
  const given = REGISTRATIONS.flatMap((pattern) => [...text.matchAll(pattern)])
  const isOurs = (name: string): boolean => (bindingOf(name, text) ?? '').startsWith('quietzone/')
  const isLibrary = (name: string): boolean => BARCODE_LIBRARY.test(bindingOf(name, text) ?? '')
  return (
    DECLARED.test(text) ||
    given.some(([, name]) => !isOurs(name!)) ||
    [...text.matchAll(INSTALLED)].some(([, plugin, component]) => isLibrary(plugin ?? component!))
  )
}

/** It reads all the project's code, so it is asked only once a tag has no import. */
export function hasOwnBarcode(root: string): boolean {
  const all = isFolder(root) ? filesBelow(root, SOURCE) : []
  const files = all.filter((file) => !BUILT.test(file.slice(root.length)))
  const hasFile = files.some((file) => NAMED_BARCODE.test(file))
  return files.some((file) => {
    const text = savedText(file)
    return registersBarcode(text) || (hasFile && BY_FILE_NAME.test(text))
  })
}

/** The nearest folder above a file that has a manifest, or else the file's own. */
export function packageOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (isFile(join(folder, 'package.json'))) return folder
  }
  return dirname(file)
}

/** In Vue, a component may use itself by its file's name. */
export function isNamedBarcode(file: string): boolean {
  return /^barcode\.vue$/i.test(basename(file))
}
