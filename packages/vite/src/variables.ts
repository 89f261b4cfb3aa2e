// Vite's `%NAME%` in an HTML entry. Vite fills these in after us, which would change a barcode's
// text and not its bars. So we fill in those of a tag first, from the same values.
import type { TagParts } from '@quietzone/core/markup'
import type { ResolvedConfig } from 'vite'
import { compiler } from './compiler.ts'

const VARIABLE = /%([A-Za-z_]\w*)%/g
const DEFINED = 'import.meta.env.'

export interface Variables {
  values: Map<string, string>
  /** How the name of a variable begins. Other text between percent signs is only text. */
  prefixes: string[]
}

/** `define` holds code, which for a string is JSON. */
function definedText(code: unknown): string {
  if (typeof code !== 'string') return JSON.stringify(code)
  try {
    const parsed: unknown = JSON.parse(code)
    return typeof parsed === 'string' ? parsed : code
  } catch {
    return code
  }
}

export function variablesOf({ env, define = {}, envPrefix = 'VITE_' }: ResolvedConfig): Variables {
  const values = new Map(Object.entries(env).map(([name, value]) => [name, String(value)]))
  for (const [name, code] of Object.entries(define)) {
    if (name.startsWith(DEFINED)) values.set(name.slice(DEFINED.length), definedText(code))
  }
  return { values, prefixes: [envPrefix].flat() }
}

/** The tag with its variables filled in, unless it is `literal`. One that is not set is its doubt. */
export function withVariables(tag: TagParts, variables: Variables, isLiteral = false): TagParts {
  if (compiler().readers.flag.read(Object.fromEntries(tag.attributes).literal ?? isLiteral))
    return tag
  const filled = { ...tag }
  const fill = (text: string): string =>
    text.replace(VARIABLE, (typed, name: string) => {
      const value = variables.values.get(name)
      if (value === undefined && variables.prefixes.some((prefix) => name.startsWith(prefix))) {
        const message = `${typed} is not among Vite's variables. Set ${name} in the file .env.`
        filled.doubt = { code: 'placeholder', message }
      }
      return value ?? typed
    })
  filled.attributes = tag.attributes.map(([name, value]) => [
    name,
    typeof value === 'string' ? fill(value) : value,
  ])
  if (tag.content !== undefined) filled.content = fill(tag.content)
  return filled
}

/** A drawn barcode, in which Vite finds nothing more to fill in. */
export function hiddenFromVite(html: string): string {
  return html.search(VARIABLE) < 0 ? html : html.replaceAll('%', '&#37;')
}
