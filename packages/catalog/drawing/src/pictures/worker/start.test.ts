import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { scratch } from '../../../../../../test/support/scratch.ts'

let worker
vi.resetModules()
vi.doMock('@quietzone/core/assets', () => ({ distPath: () => worker }))
const { startTask } = await import('./start.ts')
// Test files share their modules, and the next one must not get the mocked ones.
vi.doUnmock('@quietzone/core/assets')
vi.resetModules()

test.each([
  ['throw new Error("No memory")', 'No memory'],
  ['process.exit(3)', 'exit code 3'],
])('a worker that ends with %s is told of, with its cause', async (code, cause) => {
  worker = join(scratch({ 'worker.js': code }), 'worker.js')
  const lost = { failure: expect.stringContaining(cause), isLost: true }
  expect(startTask('scale', {}).wait()).toEqual(lost)
  expect(await startTask('scale', {}).settled()).toEqual(lost)
})
