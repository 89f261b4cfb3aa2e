import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { importOnDemand } from './scripts/on-demand.ts'
import { PACKAGES, ROOT } from './scripts/packages.ts'

/** These read every size of every matrix type back from pixels, which takes a minute by itself. */
const MATRIX = 'packages/core/src/symbologies/matrix/*.test.ts'

/** Files that take minutes. One that began last would run on by itself, beside an idle core. */
const LONGEST = /test.(install|hosts)|wasm/

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId))
    return (await super.sort(files)).toSorted((one, other) => isLong(other) - isLong(one))
  }
}

/** The packages' own tests, which need no build. */
function fromSource(name: string, files: { include: string[]; exclude?: string[] }) {
  return {
    extends: true as const,
    resolve: {
      alias: [{ find: './dist.ts', replacement: join(ROOT, 'test/support/shipped.ts') }],
    },
    // They share no state, and loading the source anew for each file would be most of their time.
    test: { name, ...files, globalSetup: 'test/support/shipped-setup.ts', isolate: false },
  }
}

export default defineConfig({
  plugins: [
    {
      name: 'wasm-as-base64',
      enforce: 'pre',
      load: (id) =>
        id.endsWith('.wasm') ? `export default '${readFileSync(id, 'base64')}'` : undefined,
    },
    importOnDemand(),
  ],
  resolve: {
    alias: [
      { find: '@quietzone/fonts', replacement: join(ROOT, 'fonts/src/glyphs.ts') },
      ...Array.from(PACKAGES, ([name, folder]) => ({
        find: new RegExp(`^@quietzone/${name}$`),
        replacement: join(folder, 'index.ts'),
      })),
    ],
  },
  test: {
    exclude: ['**/node_modules/**', '**/.cache/**', 'test/scratch/**'],
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      fromSource('unit', { include: ['packages/**/*.test.ts'], exclude: [MATRIX] }),
      fromSource('matrix', { include: [MATRIX] }),
      { extends: true, test: { name: 'built', include: ['{fonts,wasm,test}/**/*.test.ts'] } },
    ],
  },
})
