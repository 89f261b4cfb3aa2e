// Builds dist/by-type: the components once more, for browsers, in files that each add a few types.
// It is a build of its own, since so many small files would slow Node's start.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Rolldown } from 'tsdown'
import { TYPE_FILES } from '../packages/core/src/component/type-files.ts'
import { ROOT } from './packages.ts'

const CORE = join(ROOT, 'packages/core/src')
const TYPES = 'types:'
const FAMILY = 'family:'

const ENTRIES = {
  react: join(ROOT, 'packages/hosts/react/src/index.ts'),
  vue: join(ROOT, 'packages/hosts/vue/src/index.ts'),
  'encode-props': join(CORE, 'component/encode-props.ts'),
  options: join(CORE, 'component/by-type/options.ts'),
  ...Object.fromEntries(Object.keys(TYPE_FILES).map((file) => [file, TYPES + file])),
}

/** What would bring every type. */
const EMPTIED = new Map([
  [join(CORE, 'symbologies/built-in.ts'), 'export const SYMBOLOGIES = []'],
  [join(ROOT, 'wasm/quietzone.wasm'), "export default ''"],
])

const inCore = (path: string): string => JSON.stringify(join(CORE, path))

function familyModule(name: string): string {
  const base64 = readFileSync(join(ROOT, `wasm/families/${name}.wasm`), 'base64')
  return `import { addFamily } from ${inCore('bridge.ts')}
    addFamily('${base64}')`
}

function typesModule(file: string): string {
  return `import { addTypes } from ${inCore('symbologies/registry.ts')}
    import * as exported from ${inCore(`symbologies/${file}.ts`)}
    ${TYPE_FILES[file]!.families.map((name) => `import '${FAMILY}${name}'`).join('\n')}
    addTypes(Object.values(exported).filter((one) => one.encode))`
}

const isMadeHere = (id: string): boolean => id.startsWith(TYPES) || id.startsWith(FAMILY)

const byType: Rolldown.Plugin = {
  name: 'by-type',
  resolveId(id, importer) {
    if (isMadeHere(id)) return id
    const isReplaced = id === './draw-props.ts' && importer === ENTRIES['encode-props']
    return isReplaced ? join(CORE, 'component/by-type/draw-props.ts') : undefined
  },
  load(id) {
    if (id.startsWith(TYPES)) return typesModule(id.slice(TYPES.length))
    if (id.startsWith(FAMILY)) return familyModule(id.slice(FAMILY.length))
    const code = EMPTIED.get(id)
    return code ? { code, moduleType: 'js' } : undefined
  },
}

export async function buildByType(dist: string): Promise<void> {
  const dir = join(dist, 'by-type')
  await Rolldown.build({
    input: ENTRIES,
    external: ['react', 'vue'],
    resolve: { alias: { 'fastest-levenshtein': 'fastest-levenshtein/esm/mod.js' } },
    treeshake: { moduleSideEffects: isMadeHere },
    plugins: [byType],
    output: { dir, minify: true, chunkFileNames: 'shared/[name]-[hash].js' },
  })
  cpSync(join(dist, 'components/Barcode.svelte'), join(dir, 'Barcode.svelte'))
}
