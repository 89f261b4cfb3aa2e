// Makes `onDemand(import('…'))` work: see packages/core/src/assets/on-demand.ts.
import { relative } from 'node:path'
import type { Rolldown } from 'tsdown'
import manifest from '../package.json' with { type: 'json' }
import { ROOT } from './packages.ts'

const CALL = /\bonDemand\(\s*import\('([^']+)'\),?\s*\)/g
const SOURCE = { id: /packages.*\.ts$/, code: 'onDemand(' }
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** The modules that a file loads on demand, and that are not installed beside the package. */
function bundledIn(code: string, installed = INSTALLED): string[] {
  const specifiers = Array.from(code.matchAll(CALL), ([, specifier]) => specifier!)
  const isInstalled = (specifier: string): boolean =>
    installed.some((name) => `${specifier}/`.startsWith(`${name}/`))
  return [...new Set(specifiers)].filter((specifier) => !isInstalled(specifier))
}

function replaceCalls(code: string, bundled: Map<string, string>): string {
  return code.replace(CALL, (_, name: string) => bundled.get(name) ?? `onDemand('${name}')`)
}

/** packages/catalog/drawing/src/text/bidi.ts is `catalog-drawing-text-bidi`, and a library has its own name. */
function chunkName(specifier: string, path: string): string {
  const isOurs = !path.includes('node_modules')
  const name = isOurs ? relative(ROOT, path).replace(/^packages.|.src\b|\.ts$/g, '') : specifier
  return name.replace(/\W+/g, '-')
}

/**
 * For the package: each such module is a file of its own in a folder of dist. The command's files
 * are loaded by `requireScript`, which packages/cli/src/start gives them.
 */
export function bundleOnDemand(
  installed: string[] = INSTALLED,
  folder: 'on-demand' | 'command' = 'on-demand',
): Rolldown.Plugin {
  const isCommand = folder === 'command'
  return {
    name: 'on-demand',
    transform: {
      filter: SOURCE,
      async handler(code, importer) {
        const calls = new Map<string, string>()
        for (const specifier of bundledIn(code, installed)) {
          const { id } = (await this.resolve(specifier, importer))!
          const name = chunkName(specifier, id) + (isCommand ? '.cjs' : '.js')
          const fileName = `${folder}/${name}`
          this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'strict' })
          const given = isCommand ? `'./${name}', requireScript` : `'./dist/${fileName}'`
          calls.set(specifier, `onDemand(${given})`)
        }
        return replaceCalls(code, calls)
      },
    },
  }
}

/** For tests, which run from source: each such module is an ordinary import. */
export function importOnDemand(): Rolldown.Plugin {
  return {
    name: 'on-demand',
    transform: {
      filter: SOURCE,
      order: 'pre',
      handler(code) {
        const names = new Map(bundledIn(code).map((one, index) => [one, `onDemand${index}`]))
        const imports = [...names].map(([one, name]) => `import * as ${name} from '${one}'`)
        return [replaceCalls(code, names), ...imports].join('\n')
      },
    },
  }
}
