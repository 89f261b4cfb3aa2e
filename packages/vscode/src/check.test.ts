import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fence } from '../../../test/support/markdown.ts'
import { scratch } from '../../../test/support/scratch.ts'
import { checkDocument, lengthAt } from './check.ts'

/** Each fault as its code and the text that it underlines. */
function underlined(text, { folder = scratch(), ...more } = {}) {
  const document = { file: join(folder, 'a.md'), text, folders: [folder], ...more }
  return checkDocument(document).diagnostics.map((found) => {
    const line = text.split(/\r?\n/)[found.line - 1]
    return [found.code, line.slice(found.column - 1).slice(0, lengthAt(line, found))]
  })
}

const BAD_TAG = '<Barcode type="ean8" value="96385075" />'

test.each([
  [false, '\n'],
  [false, '\r\n'],
  [true, '\n'],
  [true, '\r\n'],
])('faults are placed in the text in hand, not the saved one (MDX: %s, %j)', (isMdx, end) => {
  const folder = scratch({ 'a.md': `---\nsku: old\n---\n${'\n'.repeat(9)}4006381333932\n` })
  const text =
    `---\nsku: 4006381333931\nnote: ${BAD_TAG}\n---\n\nSee ${BAD_TAG} here.\n\n` +
    fence('barcode ean13', '{page.sku}\n4006381333932') +
    fence('barcode qr ecc=X', '{page.url}') +
    fence('barcode qr', '{page.url}')
  expect(underlined(text.replaceAll('\n', end), { folder, isMdx })).toEqual([
    ['invalid-check-digit', BAD_TAG],
    ['invalid-check-digit', '4006381333932'],
    ['invalid-option', '```barcode qr ecc=X'],
  ])
})

test("an expression is MDX's own, and a fault in Markdown", () => {
  const text = '<Barcode value={props.sku} />'
  expect(underlined(text, { isMdx: true })).toEqual([])
  expect(underlined(text)).toEqual([['invalid-syntax', text]])
})

test("a key that the frontmatter lacks is a fault, unless the site is Eleventy's", () => {
  const text = '<Barcode type="ean13" value="{page.gtin}" />'
  expect(underlined(text)).toEqual([['invalid-value', text]])
  expect(underlined(text, { folder: scratch({ 'eleventy.config.js': 'throw 1' }) })).toEqual([])
})

test('data is read as it stands in the editor, and named as a dependency', () => {
  const folder = scratch({ 'a.csv': 'ean\n4006381333932' })
  const text = fence('barcode-catalog src=a.csv value=ean type=ean13 pdf=a.pdf')
  expect(underlined(text, { folder })).toHaveLength(1)
  const document = { file: join(folder, 'a.md'), text, folders: [folder] }
  expect(checkDocument({ ...document, unsaved: () => 'ean\n4006381333931' })).toEqual({
    diagnostics: [],
    files: [join(folder, 'a.csv')],
  })
})

test('no file outside the workspace is read', () => {
  const outer = scratch({ 'a.csv': 'sku\nA', 'shop/b.csv': 'sku\nB' })
  const folder = join(outer, 'shop')
  symlinkSync(join(outer, 'a.csv'), join(folder, 'link.csv'))
  const codes = (src, more) =>
    underlined(fence(`barcode-catalog src=${src} value=sku`), { folder, ...more }).map(
      ([code]) => code,
    )
  for (const src of ['../a.csv', 'link.csv', join(outer, 'a.csv')])
    expect(codes(src)).toEqual(['outside-root'])
  expect(codes('a.csv', { file: join(outer, 'a.md') })).toEqual(['outside-root'])
  expect(codes(join(folder, 'b.csv'), { file: undefined, folders: [] })).toEqual(['outside-root'])
  expect(codes('b.csv', { file: undefined })).toEqual([])
  expect(codes('../a.csv', { folders: [folder, outer] })).toEqual([])
})

test("the site's defaults apply, and bad ones are named", () => {
  const text = '<Barcode value="東京" />'
  expect(underlined(text)).toHaveLength(1)
  expect(underlined(text, { defaults: { type: 'qr' } })).toEqual([])
  const { diagnostics } = checkDocument({ text, folders: [], defaults: { type: 'qrr' } })
  expect(diagnostics[0].message).toMatch(/quietzone\.defaults.*Did you mean qr/)
})

test.each([
  ['App.tsx', 'let a =\n  <Barcode type="ean13" value="1" onClick={() => f()} />'],
  [
    'App.vue',
    '<template>\n  <Barcode type="ean13" value="1" @click="f" /><Barcode :value="a" /></template>',
  ],
  ['App.svelte', '<Barcode value={a} />\n  <Barcode onclick={() => f()} type="ean13" value="1" />'],
])('checks the written tags of %s', (name, text) => {
  const { diagnostics } = checkDocument({ file: `/app/${name}`, text, folders: ['/app'] })
  expect(diagnostics).toMatchObject([{ line: 2, column: 3, code: 'invalid-length' }])
})
