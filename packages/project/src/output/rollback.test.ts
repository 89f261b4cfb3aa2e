import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { scratch, snapshot } from '../../../../test/support/scratch.ts'
import { writeFiles } from './write-files.ts'

const real = { ...fs }

function replace(name, implementation) {
  vi.spyOn(fs, name).mockImplementation(implementation)
  syncBuiltinESMExports()
}
afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

function refuse(code) {
  throw Object.assign(new Error(code), { code, syscall: 'write' })
}
const anew = (...names) => names.map((name) => [name, ['new and longer']])

test('when one file cannot be replaced, those before it are taken back', async () => {
  const folder = scratch({
    a: 'old a',
    b: 'old b',
    c: 'old c',
    linked: 'an old text, longer than the new',
  })
  fs.linkSync(join(folder, 'linked'), join(folder, 'twin'))
  const before = snapshot(folder)
  replace('renameSync', (from, to) =>
    to === join(folder, 'b') ? refuse('EBUSY') : real.renameSync(from, to),
  )
  await expect(writeFiles(folder, anew('a', 'new/d', 'linked', 'b', 'c'))).rejects.toThrow(
    'b cannot be written: another program has it open.',
  )
  expect(snapshot(folder)).toEqual(before)
  expect(fs.existsSync(join(folder, 'new'))).toBe(false)
})

test('a full disk leaves a file with a hard link as it was', async () => {
  const folder = scratch({ a: 'old' })
  fs.linkSync(join(folder, 'a'), join(folder, 'b'))
  replace('writeFileSync', (path, bytes, options) => {
    real.writeFileSync(path, bytes.subarray(0, 5), options)
    if (bytes.length > 5) refuse('ENOSPC')
  })
  await expect(writeFiles(folder, anew('a'))).rejects.toThrow('the disk is full')
  expect(snapshot(folder)).toEqual({ a: 'old', b: 'old' })
})

test("a run that ends early leaves another run's files in the folder that it made", async () => {
  const folder = scratch()
  function* interrupted() {
    yield 'half'
    fs.writeFileSync(join(folder, 'out/theirs'), 'kept')
    throw new Error('Stopped.')
  }
  await expect(writeFiles(folder, [['out/deep/ours', interrupted()]])).rejects.toThrow('Stopped.')
  expect(fs.readdirSync(join(folder, 'out'))).toEqual(['theirs'])
})

test('a read-only disk is named as the cause', async () => {
  const folder = scratch()
  replace('mkdirSync', () => refuse('EROFS'))
  await expect(writeFiles(folder, anew('new/a'))).rejects.toMatchObject({
    code: 'cannot-write',
    message: expect.stringContaining('the disk is read-only'),
  })
})
