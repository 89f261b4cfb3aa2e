import { chmodSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { CodeCache } from './code-cache.ts'
import { loadScripts } from './scripts.ts'

let folder, file

function run(cacheFile = file) {
  const cache = new CodeCache(cacheFile)
  const value = loadScripts(folder, cache)('./main.cjs')
  cache.save()
  return { value, isCached: cache.isComplete }
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'quietzone-code-'))
  file = join(folder, 'cache/job')
  writeFileSync(join(folder, 'main.cjs'), 'module.exports = require("./part.cjs")()')
  writeFileSync(join(folder, 'part.cjs'), 'module.exports = () => "one"')
  expect(run()).toEqual({ value: 'one', isCached: false })
})
afterEach(() => rmSync(folder, { recursive: true }))

test('the second run compiles nothing', () => {
  expect(run()).toEqual({ value: 'one', isCached: true })
})

test('a script that has changed, but not in length, is compiled again', () => {
  writeFileSync(join(folder, 'part.cjs'), 'module.exports = () => "two"')
  expect(run()).toEqual({ value: 'two', isCached: false })
  expect(run()).toEqual({ value: 'two', isCached: true })
})

test.each([
  ['empty', (bytes) => bytes.subarray(0, 0)],
  ['cut short', (bytes) => bytes.subarray(0, -20)],
  ['overwritten in part', (bytes) => bytes.fill(0xff, bytes.length - 100)],
])('a cache that is %s is replaced', (_, damage) => {
  writeFileSync(file, damage(readFileSync(file)))
  expect(run()).toEqual({ value: 'one', isCached: false })
  expect(run().isCached).toBe(true)
})

test('a cache that cannot be written is done without', () => {
  expect(run(join(folder, 'main.cjs/job'))).toEqual({ value: 'one', isCached: false })
})

test.runIf(process.getuid)('a cache that others may write is not run', () => {
  chmodSync(file, 0o666)
  expect(run().isCached).toBe(false)
  expect(statSync(file).mode & 0o777).toBe(0o600)
})
