import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { configure } from '@quietzone/compile'
import { describe, expect, test } from 'vitest'
import { ROOT, scratch } from '../../../test/support/scratch.ts'
import { checkComponent, compileComponent, hasOwnBarcode } from './compile.ts'

const BUILD = { jsx: 'react', styles: '', hasOwnBarcode: () => false }

/** Vue and Svelte are installed in test/. */
function compile(name, text, options = {}, build = {}) {
  const file = join(ROOT, 'test', name)
  return compileComponent(file, text, configure(options), { ...BUILD, ...build })
}

const drawn = (compiled) =>
  Array.from(compiled?.code.matchAll(/"aria-label":"(.*?)"/g) ?? [], ([, label]) => label)
const vue = (template, script = '') =>
  `<script setup lang="ts">${script}</script>\n<template>${template}</template>`
const FULL = /(?<!components)\/(react|vue)\.js|Barcode\.svelte|from ['"]quietzone\/\w+['"]/

describe('a tag that is written out is drawn, with no encoder', () => {
  test.each([
    ['A.jsx', 'export default () => <Barcode value="A1" />'],
    [
      'A.tsx',
      "import { Barcode as Code } from 'quietzone/react'\nlet a = <Code<'qr'> value={`A1` as const} />",
    ],
    ['A.tsx', "import * as Q from 'quietzone/react'\nlet a = <Q.Barcode>\n  A{1}\n</Q.Barcode>"],
    ['A.tsx', 'declare const Barcode: any\nlet a = <Barcode value="A&#49;" height={undefined} />'],
    [
      'A.jsx',
      'function f({ Barcode }) {}\nlet a = <Barcode value="A1" style={s} key={k} ref={r} onClick={f} data-a={a} className={c} />',
    ],
    ['A.vue', '<template><barcode value="A1"></barcode></template>'],
    ['A.vue', vue(`<Barcode v-if="a > 1" :value="'A1'" :class="c" @click="f" v-on="all" />`)],
    [
      'A.vue',
      vue(
        '<bar-code>A1<template #fallback>No</template></bar-code>',
        "import { Barcode as BarCode } from 'quietzone/vue'",
      ),
    ],
    [
      'A.vue',
      "<script>import { Barcode } from 'quietzone/vue'\nexport default { components: { Bars: Barcode } }</script><template><Bars value='A1' /></template>",
    ],
    [
      'A.vue',
      '<script lang="tsx">export default { render: () => <Barcode value="A1" /> }</script>',
    ],
    [
      'A.svelte',
      '\ufeff<Barcode value="A1" onclick={() => a > 1} class={c} />\n<style lang="sass">\n$a: 1\n</style>',
    ],
    [
      'A.svelte',
      "<script lang=\"ts\">import { Barcode as C } from 'quietzone/svelte'</script>{#if a}<C value={'A1'} />{/if}",
    ],
  ])('%s: %s', (name, text) => {
    const compiled = compile(name, text)
    expect(drawn(compiled)).toEqual(['Code 128: A1'])
    expect(compiled.code).not.toMatch(FULL)
    expect(compiled.encoderAt).toBeUndefined()
  })
})

test.each([
  ['A.jsx', "import Barcode from 'react-barcode'\nlet a = <Barcode value='A' />"],
  ['A.jsx', 'let a = <Barcode value="A" />\nexport function Barcode() {}'],
  ['A.tsx', 'const f = ({ icon: Barcode = B }: P) => <Barcode value="A" />'],
  ['A.jsx', 'function f() { if (a) { var Barcode = B } return <Barcode value="A" /> }'],
  ['A.jsx', 'let a = ["<Barcode value=1 />", <icons.Barcode />, <barcode />] // <Barcode />'],
  ['A.vue', vue('<Barcode value="A" />', "import Barcode from './Bars.vue'")],
  [
    'A.vue',
    "<script>export default { components: { Barcode: load('x') } }</script><template><barcode /></template>",
  ],
  ['A.vue', vue('<p v-pre><Barcode value="A" /></p><!-- <Barcode /> -->')],
  ['Barcode.vue', vue('<Barcode value="A" />')],
  ['A.svelte', '<script>let { Barcode } = $props()</script><Barcode value="A" />'],
  ['A.svelte', '{#each all as { Barcode }}<Barcode value="A" />{/each}'],
  ['A.svelte', '{#if a}{@const Barcode = a}<Barcode value="A" />{/if}'],
])("the project's own is left alone in %s: %s", (name, text) => {
  expect(compile(name, text)).toBeUndefined()
})

test.each([
  [true, { 'main.js': "app.component('Barcode', Bars)" }],
  [true, { 'main.js': "import Plugin from 'vue3-barcode'\napp.use(Plugin)" }],
  [true, { 'main.js': 'window.Barcode = Bars' }],
  [true, { 'a.d.ts': "Barcode: typeof import('./Bars.vue')['default']" }],
  [
    true,
    { 'ui/Barcode.vue': '', 'main.js': 'for (const name in all) app.component(name, all[name])' },
  ],
  [
    true,
    { 'ui/Barcode.vue': '', 'vite.config.js': "import C from 'unplugin-vue-components/vite'" },
  ],
  [false, { 'ui/Barcode.vue': '', 'main.js': "app.component('Other', Other).use(router)" }],
  [
    false,
    { 'main.js': "import { Barcode } from 'quietzone/vue'\napp.component('Barcode', Barcode)" },
  ],
])('a global Barcode of its own is %s of %j', (expected, files) => {
  expect(hasOwnBarcode(scratch(files))).toBe(expected)
})

const byType = ({ code }) =>
  Array.from(code.matchAll(/import "[^"]*by-type\/([^"]+)\.js"/g), ([, file]) => file)

test.each([
  ['A.jsx', 'let a =\n <Barcode value={sku} ecc="h" />'],
  ['A.vue', vue('<Barcode ecc="h">{{ sku }}</Barcode>')],
  ['A.svelte', '\n<Barcode value="BIN-{id}" ecc="h" />'],
])('a computed value has its type, and its options read, in %s: %s', (name, text) => {
  const compiled = compile(name, text, { type: 'qr' })
  expect(byType(compiled)).toEqual(['matrix/qr'])
  expect(compiled.code).toMatch(/qzSettings=.\{"ecc":"H","type":"qr"\}/)
  expect(compiled.encoderAt.line).toBe(2)
})

test.each([
  ['height={tall}', {}, ['matrix/qr', 'options']],
  ['output="svg"', {}, ['matrix/qr', 'options']],
  ['type="wifi"', {}, ['payload/wifi', 'options']],
  ['type={kind}', {}, []],
  ['{...props}', {}, []],
  ['ratio={ratio}', {}, []],
  ['', { isForServer: true }, []],
])('with %s and %j, the options are read as the page runs', (props, build, files) => {
  const compiled = compile('A.jsx', `<Barcode value={sku} ${props} />`, { type: 'qr' }, build)
  expect(byType(compiled)).toEqual(files)
  expect(compiled.code.includes('by-type')).toBe(files.length > 0)
  expect(compiled.code).toMatch(/qzDefaults=.\{"type":"qr"\}/)
})

test('encoded needs no encoder, but a component that is passed on does', () => {
  const text =
    "import { Barcode } from 'quietzone/react'\nlet a = <Barcode encoded={row.barcode} />\n"
  expect(compile('A.jsx', text).code).not.toMatch(FULL)
  const { code, encoderAt } = compile('A.jsx', `${text}styled(Barcode)`)
  expect(code).toMatch(FULL)
  expect(encoderAt.line).toBe(3)
})

describe.each([
  ['A.tsx', 'let a =\n  <Barcode type="ean13" value="4006381333932" />', 'invalid-check-digit'],
  ['A.tsx', 'let a =\n  <Barcode type="ean31" value={sku} />', 'unknown-type'],
  ['A.tsx', 'let a =\n  <Barcode hieght="9mm" value={sku} />', 'unknown-option'],
  ['A.tsx', 'let a =\n  <Barcode height="9mm" encoded={code} />', 'invalid-option'],
  [
    'A.vue',
    '<template>\n  <Barcode :key="a" type="ean13" value="1" /></template>',
    'invalid-length',
  ],
  ['A.svelte', '\n  <Barcode type="ean13" value="1" />', 'invalid-length'],
  ['A.vue', '<template>\n  <Barcode type="qr" value="?a&reg_id=2" /></template>', 'invalid-syntax'],
  ['A.svelte', '\n  <Barcode type="qr" value="?a={a}&copy" />', 'invalid-syntax'],
])('%s: %s', (name, text, code) => {
  const fault = new RegExp(String.raw`${name}:2:3: error: .*\[${code}\]`)
  test('fails the build', () => expect(() => compile(name, text)).toThrow(fault))
  test('fails a check', () =>
    expect(() => checkComponent(name, text, configure(), BUILD)).toThrow(fault))
})

test.each([
  ['A.jsx', 'let a = <Barcode value="A" />', { jsx: undefined }],
  ['A.vue', '<template lang="pug">\nBarcode(value="A")\n</template>', {}],
])('a tag that nothing will draw fails in %s', (name, text, build) => {
  expect(() => compile(name, text, {}, build)).toThrow('[not-drawn]')
})

test.each([
  ['A.jsx', '<Barcode type="qr">a&#10;b</Barcode>', '<Barcode type="qr" value={"a\\nb"} />'],
  ['A.svelte', '<Barcode type="qr" value="a&amp;reg" />', '<Barcode type="qr" value={"a&reg"} />'],
])('an entity is its character in %s: %s', (name, ...texts) => {
  const [one, other] = texts.map((text) => /"data-bars":"[^"]+/.exec(compile(name, text).code)[0])
  expect(one).toBe(other)
})

test('the source map leads back to code behind a tag', () => {
  const text = 'let a = <Barcode\n  value="A" />, b = after()'
  const { code, map } = compile('A.jsx', text)
  const column = code.split('\n')[1].indexOf('after')
  expect(new SourceMap(JSON.parse(map.toString())).findEntry(1, column)).toMatchObject({
    originalLine: 1,
    originalColumn: text.split('\n')[1].indexOf('after'),
  })
})

test.each([
  "export { Barcode } from 'quietzone/react'",
  "import { Barcode } from 'quietzone/react'\nlet a = createElement(Barcode, { value })",
])('a Barcode that is passed on may not lose the default type: %s', (text) => {
  expect(() => compile('A.jsx', text, { type: 'ean13' })).toThrow('[ignored-option]')
  expect(compile('A.jsx', text, { height: '9mm' }).encoderAt).toBeDefined()
})
