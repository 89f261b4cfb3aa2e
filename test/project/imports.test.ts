// Holds the source to the tree in docs/architecture.md.
import { globSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { PACKAGES, ROOT } from '../../scripts/packages.ts'

const read = (path) => readFileSync(path, 'utf8')

/** Each row of the page's table begins with a layer's number, and the folders that are in it. */
const LAYERS = new Map(
  read(join(ROOT, 'docs/architecture.md'))
    .matchAll(/^\| +(\d+) +\|([^|]+)\|/gm)
    .flatMap(([, layer, folders]) =>
      folders.match(/(?<=`)[\w/-]*\w(?=\/?`)/g).map((name) => [name, Number(layer)]),
    ),
)

/** These run in browsers and edge runtimes too. */
const WITHOUT_NODE = ['core', 'core/markup', 'core/bwip', 'core/all-types', 'hosts/element']

const SPECIFIER =
  /(?:\bfrom |^import |\bimport\(|\b(?:require|load)\w*(?:<.*>)?\(|\.url\)\()'([^']+)'/gm

/** The innermost folder that holds a file. */
const packageOf = (path) =>
  [...PACKAGES].findLast(([, folder]) => path.startsWith(folder + sep))?.[0]

const imports = globSync(join(ROOT, 'packages/**/src/**/*.ts'))
  .filter((file) => !file.endsWith('.test.ts'))
  .flatMap((file) =>
    Array.from(read(file).matchAll(SPECIFIER), ([, specifier]) => ({
      from: packageOf(file),
      file,
      specifier,
    })),
  )
const relative = imports
  .filter(({ specifier }) => specifier.startsWith('.'))
  .map((one) => ({ ...one, path: join(dirname(one.file), one.specifier) }))

test('the page names every package, and no other', () => {
  expect([...LAYERS.keys()].sort()).toEqual([...PACKAGES.keys(), 'fonts', 'wasm'].sort())
})

test('a package imports only from lower layers', () => {
  const crossing = imports.filter(({ specifier }) => specifier.startsWith('@quietzone/'))
  expect(crossing.length).toBeGreaterThan(0)
  const isLower = ({ from, specifier }) =>
    LAYERS.get(specifier.replace('@quietzone/', '')) < LAYERS.get(from)
  expect(crossing.filter((one) => !isLower(one))).toEqual([])
})

test('no package reaches into the files of another', () => {
  const ofCode = relative.filter(({ path }) => path.startsWith(join(ROOT, 'packages')))
  expect(ofCode.filter(({ from, path }) => packageOf(path) !== from)).toEqual([])
})

test('no files import each other in a circle, even for types', () => {
  let left = relative
  // An import of a file that imports nothing is in no circle. What cannot be pared away is.
  for (let before; left.length !== before;) {
    before = left.length
    const importers = new Set(left.map(({ file }) => file))
    const imported = new Set(left.map(({ path }) => path))
    left = left.filter(({ file, path }) => importers.has(path) && imported.has(file))
  }
  expect(left.map(({ file, specifier }) => `${file} ${specifier}`)).toEqual([])
})

test('the core needs no Node built-in', () => {
  const builtIns = imports.filter(({ specifier }) => specifier.startsWith('node:'))
  expect(builtIns.filter(({ from }) => WITHOUT_NODE.includes(from))).toEqual([])
})

test('only chrome starts other programs', () => {
  const starters = imports.filter(({ specifier }) => specifier === 'node:child_process')
  expect(new Set(starters.map(({ from }) => from))).toEqual(new Set(['browser/chrome']))
})

test('every runtime dependency is used, and permissively licensed', () => {
  for (const name of Object.keys(manifest.dependencies)) {
    const used = name.replace('@types/', '')
    const isUsed = imports.some(({ specifier }) => `${specifier}/`.startsWith(`${used}/`))
    expect.soft(isUsed, name).toBe(true)
    const { license } = JSON.parse(read(join(ROOT, 'node_modules', name, 'package.json')))
    expect.soft(license, name).toMatch(/^(MIT|ISC|Apache-2\.0|BSD-[23]-Clause)$/)
  }
})
