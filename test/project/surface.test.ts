// What programs, stylesheets and saved pages depend on. A line that goes needs a step in CHANGELOG.md.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { CATALOG_OPTIONS } from '@quietzone/catalog'
import { OPTIONS, SYMBOLOGIES } from '@quietzone/core'
import { RARE_TYPES } from '@quietzone/core/bwip'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { createProgram } from '../../packages/cli/src/program.ts'
import { ROOT } from '../support/scratch.ts'

const css = readFileSync(join(ROOT, 'dist/style.css'), 'utf8')

function frozen(name, lines) {
  return expect(`${[...new Set(lines)].sort().join('\n')}\n`).toMatchFileSnapshot(
    `surface/${name}.txt`,
  )
}

test('exports', async () => {
  const lines = Object.keys(manifest.exports)
  for (const [entry, file] of Object.entries(manifest.exports)) {
    if (!file.endsWith?.('.js')) continue
    lines.push(...Object.keys(await import(join(ROOT, file))).map((name) => `${entry} ${name}`))
  }
  await frozen('exports', lines)
})

test('class names and CSS properties', () =>
  frozen('classes', css.match(/\.qz[\w-]*|--qz-[\w-]+/g)))

test('options', () => frozen('options', Object.keys(OPTIONS)))

test('catalog options', () => frozen('catalog-options', Object.keys(CATALOG_OPTIONS)))

test('commands and flags', () =>
  frozen(
    'commands',
    createProgram().commands.flatMap((command) => [
      command.name(),
      ...command.options
        .flatMap(({ short, long }) => [short ?? [], long].flat())
        .map((flag) => `${command.name()} ${flag}`),
    ]),
  ))

test('type names', () =>
  frozen(
    'types',
    [...SYMBOLOGIES, ...RARE_TYPES].flatMap(({ name, aliases = [] }) => [
      name,
      ...aliases.map((alias) => `${name} ${alias}`),
    ]),
  ))

test('the stylesheet and the WOFF2 files are at most 7 KB compressed', () => {
  const fonts = globSync(join(ROOT, 'dist/*.woff2')).map((path) => readFileSync(path))
  expect(fonts).not.toEqual([])
  expect(Buffer.concat([gzipSync(css, { level: 9 }), ...fonts]).length).toBeLessThanOrEqual(7000)
})
