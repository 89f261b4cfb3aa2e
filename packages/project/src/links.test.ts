import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { ProjectFiles } from './files.ts'

const outer = scratch({ 'site/a.md': '', 'other/a.csv': 'other' })
const root = join(outer, 'site')
symlinkSync(join(outer, 'other'), join(root, 'link'))

test.each(['link/a.csv', 'link/none.csv'])(
  '%s is outside the root until its folder is allowed',
  (given) => {
    const files = new ProjectFiles({ root })
    expect(() => files.read(given)).toThrow(expect.objectContaining({ code: 'outside-root' }))
    expect(files.dependencies.size).toBe(0)
    expect(new ProjectFiles({ root, allow: ['../other'] }).resolve(given)).toBe(join(root, given))
  },
)
