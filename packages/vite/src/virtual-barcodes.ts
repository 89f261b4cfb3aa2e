import { withOnFiles, type Config } from '@quietzone/compile'
import type { Attribute, TagParts } from '@quietzone/core/markup'
import type { Plugin } from 'vite'
import { compiler } from './compiler.ts'
import { stylesFor } from './stylesheet.ts'

const NAME = 'virtual:barcode'

function readParameter(parameter: string): Attribute {
  const equals = parameter.indexOf('=')
  if (equals < 0) return [parameter, true]
  return [parameter.slice(0, equals), decodeURIComponent(parameter.slice(equals + 1))]
}

/** The import's query, as if it were a tag. */
export function readQuery(query: string): TagParts {
  const refused = (cause: string, fix: string): TagParts => ({
    name: NAME,
    attributes: [],
    fault: `${compiler().quote(query)} has ${cause}. Write ${fix}.`,
  })
  if (query.includes('+')) {
    return refused('a +, which could be a plus or a space', '%2B for a plus, or %20 for a space')
  }
  if (/\?[^]*&/.test(query)) {
    return refused(
      'a ? before an &, so it is not clear where the value ends',
      '%3F for a question mark, and %26 for an ampersand that is part of the value',
    )
  }
  try {
    return { name: NAME, attributes: query.split('&').filter(Boolean).map(readParameter) }
  } catch {
    return refused('a % that begins no escape', '%25 for a percent sign')
  }
}

function draw(specifier: string, importer: string | undefined, config: Config): string {
  const { Compilation, HTML, locator, savedText } = compiler()
  const file = importer?.split('?')[0]
  const text = file ? savedText(file) : ''
  const at = locator(text)(Math.max(0, text.indexOf(specifier)))
  const compilation = new Compilation(config, HTML, { file, text })
  const html = compilation.tag(readQuery(specifier.slice(NAME.length + 1)), at)
  compilation.finish()
  const css = compilation.inlineStyles()
  return css ? `${html}<style>${css}</style>` : html
}

export function virtualBarcodes(site: () => Config): Plugin {
  const imports = new Map<string, { specifier: string; importer: string | undefined }>()
  return {
    name: 'quietzone:virtual',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^virtual:barcode/ },
      handler(specifier, importer) {
        if (specifier !== NAME && !specifier.startsWith(`${NAME}?`)) return undefined
        // The query is kept out of the id, where other plugins would act on `&url` or on `.css`.
        const hash = compiler().hashOf(specifier).slice(0, 16)
        const id = `\0${NAME}-${hash}`
        imports.set(id, { specifier, importer })
        return id
      },
    },
    load: {
      filter: { id: /virtual:barcode-/ },
      handler(id) {
        const found = imports.get(id)
        if (!found) return undefined
        const config = withOnFiles(site(), (files) =>
          files.forEach((file) => this.addWatchFile(file)),
        )
        const html = draw(found.specifier, found.importer, config)
        return `${stylesFor(html, config)}\nexport default ${JSON.stringify(html)};`
      },
    },
  }
}
