// `import rows from './products.csv?barcode&value=gtin'`: a data file's rows, each with its barcode.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative } from 'node:path'
import type { RowRecord } from '@quietzone/catalog'
import { withOnFiles, type Config, type Format } from '@quietzone/compile'
import type { RawOptions } from '@quietzone/core'
import type { Plugin } from 'vite'
import { compiler } from './compiler.ts'
import { DataWatch } from './data-watch.ts'
import { importStylesheet } from './stylesheet.ts'
import { readQuery } from './virtual-barcodes.ts'

/** A path, and a query that has the word `barcode` anywhere among its options. */
const SPECIFIER = /^([^?\0]+)\?((?:.*&)?barcode(?:&.*)?)$/

interface RowImport {
  path: string
  query: string
  /** The file that imports it, where its faults are reported. */
  file: string
}

/** Only the rows are wanted of the compilation. Its errors show as diagnostics, and not in a page. */
const nothing = (): RowRecord[] => []

function optionsOf({ path, query, file }: RowImport): RawOptions {
  const { BarcodeError, byName, nameBelow } = compiler()
  const { attributes, fault } = readQuery(query)
  if (fault) throw new BarcodeError('invalid-syntax', fault)
  const src = nameBelow(dirname(file), path) || '.'
  return byName([['src', src], ...attributes.filter(([name]) => name !== 'barcode')])
}

async function readRows(given: RowImport, config: Config): Promise<RowRecord[]> {
  const { readRecords } = await import('./read-records.ts')
  const { Compilation, locator, savedText } = compiler()
  const { file, query } = given
  const text = savedText(file)
  const at = locator(text)(Math.max(0, text.indexOf(`?${query}`)))
  const format: Format<RowRecord[]> = {
    barcode: nothing,
    text: nothing,
    element: nothing,
    markup: nothing,
    catalog: (request, context) => readRecords({ options: {}, ...request }, context),
  }
  const compilation = new Compilation(config, format, { file, text })
  let rows: RowRecord[]
  try {
    rows = compilation.catalog({ ...at, info: '', body: '', options: optionsOf(given) })
  } catch (error) {
    rows = compilation.refuse(error, at)
  }
  compilation.finish()
  return rows
}

export function rowImports(site: () => Config): Plugin {
  const imports = new Map<string, RowImport>()
  const dataWatch = new DataWatch()
  let root = ''
  let isBuild = false
  return {
    name: 'quietzone:rows',
    enforce: 'pre',
    configResolved(resolved) {
      root = resolved.root
      isBuild = resolved.command === 'build'
    },
    configureServer(server) {
      dataWatch.attach(server.watcher, () => {
        for (const id of imports.keys()) {
          const module = server.moduleGraph.getModuleById(id)
          if (!module) continue
          server.moduleGraph.invalidateModule(module)
          void server.reloadModule(module)
        }
      })
    },
    resolveId: {
      filter: { id: /[?&]barcode(?:&|$)/ },
      async handler(specifier, importer) {
        const [, name, query] = SPECIFIER.exec(specifier) ?? []
        // What a browser asks the dev server for seems to be imported by index.html.
        if (!name || !query || !importer || importer.endsWith('.html')) return undefined
        const file = importer.split('?')[0]!
        let path: string | undefined
        if (name.startsWith('.')) path = join(dirname(file), name)
        else if (isAbsolute(name)) path = existsSync(name) ? name : join(root, name)
        else path = (await this.resolve(name, importer))?.id.split('?')[0]
        if (!path) return undefined
        // The query is kept out of the id, where other plugins would act on `&url` or on `.json`.
        const hash = compiler().hashOf(`${relative(root, path)}?${query}`)
        const id = `\0barcode-rows-${hash.slice(0, 16)}`
        imports.set(id, { path, query, file })
        return id
      },
    },
    load: {
      filter: { id: /barcode-rows-/ },
      async handler(id) {
        const found = imports.get(id)
        if (!found) return undefined
        const config = withOnFiles(site(), (files) => {
          if (isBuild) files.forEach((file) => this.addWatchFile(file))
          else dataWatch.record(files)
        })
        const rows = await readRows(found, config)
        const needsStyles = rows.some(({ barcode }) => barcode?.[0] === 'span')
        const styles = needsStyles && config.styles !== 'none' ? importStylesheet() : ''
        // In an object literal, a column called __proto__ would be lost.
        return `${styles}\nexport default JSON.parse(${JSON.stringify(JSON.stringify(rows))});`
      },
    },
  }
}
