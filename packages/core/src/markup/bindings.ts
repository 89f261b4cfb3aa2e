const IMPORT = /\bimport\s([^'"`;]{1,2000}?)from\s*['"]([^'"\r\n]*)['"]/g
const DECLARATION = /\b(?:const|let|var|function|class)\s+([\w$]+)/g

/**
 * Where the script of an MDX or Vue page gets `name` from: the module that it imports it from, or
 * an empty string if it declares it. A tag of that name is the author's own component.
 */
export function bindingOf(name: string, script: string): string | undefined {
  if (!script.includes(name)) return undefined
  for (const [, clause, module] of script.matchAll(IMPORT)) {
    const locals = clause!.split(/[{},]/).map((part) => part.trim().split(/\s+/).at(-1))
    if (locals.includes(name)) return module
  }
  for (const [, declared] of script.matchAll(DECLARATION)) if (declared === name) return ''
  return undefined
}
