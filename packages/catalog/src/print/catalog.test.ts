import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../../test/support/scratch.ts'
import { toCatalog } from './catalog.ts'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg>'

test.each(['cover', 'backCover', 'brand'])(
  '%s may lie outside the working folder',
  async (name) => {
    const path = join(scratch({ 'a.svg': SVG }), 'a.svg')
    const pdf = await toCatalog([{ sku: 'A' }], { value: 'sku', [name]: path })
    expect(Buffer.from(pdf).toString('latin1', 0, 5)).toBe('%PDF-')
  },
)
