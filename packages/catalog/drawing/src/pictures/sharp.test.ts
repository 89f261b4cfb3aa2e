import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { findSharp, howToGetSharp } from './sharp.ts'

test('a sharp that fails to load is told from one that is missing', () => {
  const folder = scratch({
    'node_modules/sharp/index.js': 'throw new Error("No win32-x64 runtime.\\n- Do this.")',
  })
  const bare = scratch()
  const besideUs = createRequire(join(bare, 'index.js'))
  expect(findSharp(folder, besideUs)).toBeUndefined()
  expect(howToGetSharp()).toBe(
    'sharp is installed, but fails to load: No win32-x64 runtime. - Do this.',
  )
  expect(findSharp(bare, besideUs)).toBeUndefined()
  expect(howToGetSharp()).toContain('npm install sharp')
})
