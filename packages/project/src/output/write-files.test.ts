import { linkSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch, snapshot } from '../../../../test/support/scratch.ts'
import { writeFiles } from './write-files.ts'

function* failing() {
  yield 'half'
  throw new Error('Too large.')
}

test.each([
  ['its own content', () => [['a.zpl', failing()]]],
  [
    'a later file',
    () => [
      ['a.zpl', ['new']],
      ['new/c.zpl', failing()],
    ],
  ],
])('a file with a hard link stays as it was when %s fails', async (_, files) => {
  const folder = scratch({ 'a.zpl': 'old' })
  linkSync(join(folder, 'a.zpl'), join(folder, 'b.zpl'))
  await expect(writeFiles(folder, files())).rejects.toThrow('Too large.')
  expect(snapshot(folder)).toEqual({ 'a.zpl': 'old', 'b.zpl': 'old' })
})

test('a file that cannot be written is named, and leaves the others as they were', async () => {
  const before = { 'a.html': 'old', 'z.html/x': '' }
  const folder = scratch(before)
  const files = ['a.html', 'new/b.html', 'z.html'].map((name) => [name, ['new']])
  await expect(writeFiles(folder, files)).rejects.toThrow(
    'z.html cannot be written: it is a folder',
  )
  expect(snapshot(folder)).toEqual(before)
})

test('text longer than a chunk keeps every character, and a file may be its own copy', async () => {
  const folder = scratch({ own: 'kept' })
  const text = 'aé😀'.repeat(200_000)
  await writeFiles(folder, [
    ['long', [text]],
    ['own', { copyOf: join(folder, 'own') }],
  ])
  expect(readFileSync(join(folder, 'long'), 'utf8') === text).toBe(true)
  expect(snapshot(folder).own).toBe('kept')
})
