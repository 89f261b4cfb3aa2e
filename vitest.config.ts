import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { importOnDemand } from './scripts/on-demand.ts'
import { PACKAGES, ROOT } from './scripts/packages.ts'

/** These read every size of every matrix type back from pixels, which takes a minute by itself. */
const MATRIX = 'packages/core/src/symbologies/matrix/*.test.ts'

/**
 * The signs of a test that needs more than Node: another program, symbolic links or modes. One
 * that needs Chrome or an installed font says so in a comment.
 */
const NEEDS_SYSTEM =
  /node:child_process|support\/(zint|matrix|matrix-readers|pdf|whole-pdf)\.ts|symlinkSync|chmodSync|^\/\/ This needs /m

const SYSTEM = globSync('packages/**/*.test.ts', { cwd: ROOT, exclude: [MATRIX] })
  .filter((file) => NEEDS_SYSTEM.test(readFileSync(join(ROOT, file), 'utf8')))
  .map((file) => file.replaceAll('\\', '/'))

/** So a unit test that calls a program fails also where that is installed. */
const NO_PROGRAMS = { PATH: '', CHROME_PATH: 'none' }

/** Files that take minutes. One that began last would run on by itself, beside an idle core. */
const LONGEST = /test.(install|hosts)|wasm/

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId))
    return (await super.sort(files)).toSorted((one, other) => isLong(other) - isLong(one))
  }
}

/** The packages' own tests, which need no build. */
function fromSource(
  name: string,
  options: { include: string[]; exclude?: string[]; env?: Record<string, string> },
) {
  return {
    extends: true as const,
    resolve: {
      alias: [{ find: './dist.ts', replacement: join(ROOT, 'test/support/shipped.ts') }],
    },
    // They share no state, and loading the source anew for each file would be most of their time.
    test: { name, ...options, globalSetup: 'test/support/shipped-setup.ts', isolate: false },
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
    setupFiles: 'test/support/each-file.ts',
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      fromSource('unit', {
        include: ['packages/**/*.test.ts'],
        exclude: [MATRIX, ...SYSTEM],
        env: NO_PROGRAMS,
      }),
      fromSource('system', { include: SYSTEM }),
      fromSource('matrix', { include: [MATRIX] }),
      { extends: true, test: { name: 'built', include: ['{fonts,wasm,test}/**/*.test.ts'] } },
    ],
  },
})
