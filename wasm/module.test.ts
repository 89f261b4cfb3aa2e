import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import provenance from './provenance.json'
import { compile, sha256, sourceHash } from './toolchain.ts'

const read = (file) => readFileSync(new URL(file, import.meta.url))
const committed = read('quietzone.wasm')
const STALE = 'A module in wasm/ is stale: run `npm run build:wasm`'

const encoders = (bytes) =>
  WebAssembly.Module.exports(new WebAssembly.Module(bytes))
    .map(({ name }) => name)
    .filter((name) => !/^_|stack/i.test(name))
    .sort()

test('the committed modules were built from these sources', () => {
  expect(sourceHash(), STALE).toBe(provenance.sources)
  for (const [file, hash] of Object.entries(provenance.modules)) {
    expect(sha256(read(file)), STALE).toBe(hash)
  }
})

test('a rebuild gives the same exports, and with the same compiler the same bytes', async () => {
  const rebuilt = await compile()
  for (const [file, bytes] of rebuilt.modules) {
    expect(encoders(bytes), STALE).toEqual(encoders(read(file)))
  }
  if (rebuilt.provenance.compiler === provenance.compiler) {
    expect(rebuilt.provenance.modules, STALE).toEqual(provenance.modules)
  }
}, 300_000)

test('the module imports nothing, has no allocator and is at most 160 KB', () => {
  expect(WebAssembly.Module.imports(new WebAssembly.Module(committed))).toEqual([])
  expect(encoders(committed)).not.toContain('malloc')
  expect(committed.length).toBeLessThanOrEqual(160_000)
})

test('each encoder is in one family, which imports nothing', () => {
  const files = Object.keys(provenance.modules).filter((file) => file.startsWith('families/'))
  for (const file of files) {
    expect(WebAssembly.Module.imports(new WebAssembly.Module(read(file))), file).toEqual([])
  }
  const isEncoder = (name) => name !== 'memory' && name !== 'exchange'
  const inFamilies = files.flatMap((file) => encoders(read(file))).filter(isEncoder)
  expect(inFamilies.sort()).toEqual(encoders(committed).filter(isEncoder))
})
