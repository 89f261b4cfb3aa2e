import { win32 } from 'node:path'
import { expect, test, vi } from 'vitest'

const fs = { realpathSync: vi.fn((path) => path), statSync: vi.fn() }
vi.resetModules()
vi.doMock('node:path', () => ({ ...win32 }))
vi.doMock('node:fs', () => fs)
const { ProjectFiles } = await import('./files.ts')
// Test files share their modules, and the next one must not get the mocked ones.
vi.doUnmock('node:path')
vi.doUnmock('node:fs')
vi.resetModules()

const touched = () => [...fs.realpathSync.mock.calls, ...fs.statSync.mock.calls].join()

test.each([
  String.raw`\\host\share\a.png`,
  String.raw`/\host\share\a.png`,
  String.raw`\\?\UNC\host\share\a.png`,
  '%5C%5Chost%5Cshare%5Ca.png',
])('on Windows, %s is refused before it is looked for', (cell) => {
  for (const site of [undefined, {}]) {
    const files = new ProjectFiles({ root: String.raw`C:\shop`, site })
    expect(files.findPicture(cell).code).toMatch(/outside-root|missing-picture/)
    expect(files.list(cell)).toBeUndefined()
  }
  expect(touched()).not.toMatch(/\\\\(\?\\UNC\\)?host/)
})

test('a project may itself be on a share', () => {
  const files = new ProjectFiles({ root: String.raw`\\nas\shop\site` })
  expect(files.resolve('a.png')).toBe(String.raw`\\nas\shop\site\a.png`)
})
