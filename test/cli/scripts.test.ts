import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CodeCache } from '../../packages/cli/src/start/code-cache.ts'
import { loadScripts } from '../../packages/cli/src/start/scripts.ts'
import { ROOT } from '../../scripts/packages.ts'

const folder = join(ROOT, 'dist/command')

// Parts are loaded on first use, so the order depends on the job.
test("each of the command's scripts can be the first that is loaded", () => {
  const names = readdirSync(folder)
  expect(names.length).toBeGreaterThan(1)
  for (const name of names) {
    const require = loadScripts(folder, new CodeCache(undefined))
    expect.soft(() => require(`./${name}`).default, name).not.toThrow()
  }
})
