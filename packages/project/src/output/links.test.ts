import { chmodSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../../test/support/scratch.ts'
import { writeFiles } from './write-files.ts'

test('output goes through links, and keeps the mode of what it replaces', async () => {
  const folder = scratch({ 'out/a': 'old', 'kept/b': 'old', 'kept/d': 'a longer old text' })
  const at = (name) => join(folder, name)
  chmodSync(at('out/a'), 0o600)
  chmodSync(at('kept/b'), 0o666)
  symlinkSync('../kept/b', at('out/b'))
  symlinkSync('../kept/c', at('out/c'))
  linkSync(at('kept/d'), at('out/d'))
  await writeFiles(
    at('out'),
    [...'abcd'].map((name) => [name, ['new ', name]]),
  )
  const written = ['out/a', 'kept/b', 'kept/c', 'kept/d'].map(at)
  expect(written.map((path) => readFileSync(path, 'utf8'))).toEqual(
    [...'abcd'].map((name) => `new ${name}`),
  )
  expect(written.slice(0, 2).map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o666])
  expect(['out/b', 'out/c'].map((name) => lstatSync(at(name)).isSymbolicLink())).toEqual([
    true,
    true,
  ])
})
