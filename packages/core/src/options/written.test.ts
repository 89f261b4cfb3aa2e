import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { SYMBOLOGIES } from '../symbologies/registry.ts'

const fold = (name) => name.toLowerCase().replace(/[^a-z\d]/g, '')

test('the aliases that an editor accepts are those of the types', () => {
  const source = readFileSync(new URL('written.ts', import.meta.url), 'utf8')
  const listed = /type Aliases = `([^`]+)`/.exec(source)[1].split(/\s/)
  const names = SYMBOLOGIES.map(({ name }) => fold(name))
  const aliases = SYMBOLOGIES.flatMap((symbology) => symbology.aliases ?? []).map(fold)
  expect(new Set([...names, ...listed])).toEqual(new Set([...names, ...aliases]))
})
