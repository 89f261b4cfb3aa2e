// The hosts' own checkers, on the manual's examples and on slips.
import { expect, test } from 'vitest'
import { build, manualSample, manualSetUp, run, site } from '../../support/site.ts'
import { PICTURE } from '../fixtures/document.ts'

/** Each is on a line of its own, so that a checker's lines tell which it refuses. */
const ACCEPTED = [
  '<Barcode type="EAN-13" value="4006381333931" rotate="90" text="false" dpi="300" />',
  '<Barcode type="QR Code" ecc="q" value={new URL("https://example.com")} />',
  '<Barcode type="maxicode" value="A" />',
  '<Barcode type={String(1)} ecc={String(2)} value={1} />',
  '<Barcode type="aztec" ecc="33%" value="A" />',
  '<Barcode type="wifi" ssid="Shop" password="secret12" />',
  '<Barcode type="qr">A</Barcode>',
]
const REFUSED = [
  '<Barcode type="qrr" value="A" />',
  '<Barcode type="qr" ecc="X" value="A" />',
  '<Barcode rotate="45" value="A" />',
  '<Barcode valeu="A" />',
]

const linesFrom = (first: number, { length }) => Array.from({ length }, (_, index) => first + index)

test('astro check', async () => {
  const refused = [
    ...REFUSED,
    '<Catalog rows={[]} type="qrr" />',
    '<Catalog rows={[]} layout="x" />',
  ]
  const folder = site({
    'astro.config.mjs': `import barcode from 'quietzone/astro'
      barcode({ type: 'Code 128', rotate: '90' })
      export default { integrations: [barcode({ ecc: 'Q' })] }`,
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "**/*"] }',
    'src/content.config.ts': `import { glob } from 'astro/loaders'
      import { z } from 'astro/zod'
      import { defineCollection } from 'astro:content'
      export const collections = {
        products: defineCollection({
          loader: glob({ pattern: '*.yaml', base: 'src/products' }),
          schema: ({ image }) => z.object({ gtin: z.string(), photo: image() }),
        }),
      }`,
    'src/products/tea.yaml': 'gtin: "4006381333931"\nphoto: ./tea.png\n',
    'src/products/tea.png': PICTURE,
    'src/pages/catalog.astro': manualSample('Components', 'catalog.astro'),
    'src/pages/catalog.pdf.ts': manualSample('Components', 'catalog.pdf.ts'),
    'src/options.ts': `import barcode from 'quietzone/astro'
      barcode({ ecc: 'X' })
      barcode({ type: 'qrr' })`,
    'src/pages/slips.astro': [
      '---',
      "import { Barcode, Catalog } from 'quietzone/astro/components'",
      '---',
      ...refused,
      ...ACCEPTED,
      '<Catalog rows={[{ a: 1 }]} value="a" stock="avery-l7160" copies={2} outline />',
      '<Catalog rows={[{ a: 1 }]} value="a" layout="table" columns="2" sort="-a" contents />',
    ].join('\n'),
  })
  const { log } = await run(folder, ['astro', 'check'])
  const errors = Array.from(log.matchAll(/^(\S+:\d+):\d+ - error/gm), ([, place]) => place)
  expect(new Set(errors), log).toEqual(
    new Set([
      'src/options.ts:2',
      'src/options.ts:3',
      ...linesFrom(4, refused).map((line) => `src/pages/slips.astro:${line}`),
    ]),
  )
})

test('svelte-check', async () => {
  const folder = site({
    ...manualSetUp('SvelteKit'),
    'tsconfig.json': `{ "extends": "$app/tsconfig", "compilerOptions": { "strict": true, "skipLibCheck": true }, "include": ["src"] }`,
    'src/app.d.ts': "import 'quietzone/svelte'",
    'src/app.html': '%sveltekit.head%<div>%sveltekit.body%</div>',
    'src/routes/+page.svelte': manualSample('SvelteKit', '+page.svelte'),
    'src/routes/slips/+page.svelte': [
      '<script lang="ts"></script>',
      ...REFUSED,
      ...ACCEPTED.filter((tag) => !tag.includes('{')),
    ].join('\n'),
  })
  await build(folder, ['@sveltejs/kit', 'sync'])
  const { log } = await run(folder, ['svelte-check', '--output', 'machine'])
  const errors = Array.from(
    log.matchAll(/ERROR "(.*?)" (\d+)/g),
    ([, file, line]) => `${file}:${line}`,
  )
  expect(errors, log).toEqual(
    linesFrom(2, REFUSED).map((line) => `src/routes/slips/+page.svelte:${line}`),
  )
})

const appSample = (name: string) => manualSample('React, Vue and Svelte apps', name, 'apps')

const APP_CONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'preserve',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: ['quietzone/client'],
  },
})

const IMPORT_ROWS = "import rows from './a.csv?barcode&value=gtin&type=ean13'"

/** Runs a checker on an app, and gives the file and line of each of its errors. */
async function errorsIn(files, command: string[]) {
  const { log } = await run(site({ 'tsconfig.json': APP_CONFIG, ...files }), command)
  const errors = log.matchAll(/^(\S+)\((\d+),\d+\): error|ERROR "(.*?)" (\d+)/gm)
  return [Array.from(errors, (found) => found.slice(1).filter(Boolean).join(':')), log] as const
}

test('tsc on a React app', async () => {
  const refused = [...REFUSED, '<Barcode encoded={rows[0].gtin} />', '<Barcode onClick="a" />']
  const [errors, log] = await errorsIn(
    {
      'Bin.tsx': appSample('Bin.tsx'),
      'queries.ts': `export { default as a } from './a.csv?barcode'
        export { default as b } from '../a.xlsx?value=a&sort=b&barcode'
        export { default as c } from './folder?barcode&type=qr&value=sku'
        export { default as d } from './misspelt-module'`,
      'Slips.tsx': [
        `import { Barcode } from 'quietzone/react'; import { createRef } from 'react'; ${IMPORT_ROWS}; export default <>`,
        ...refused,
        ...ACCEPTED,
        '<Barcode encoded={rows[0].barcode} ref={createRef<HTMLSpanElement>()} style={{ margin: 1 }} />',
        '<Barcode value="A" onClick={(event) => event.clientX} aria-label="A" tabIndex={0} />',
        '<Barcode value="A" fallback={<i />} onError={(error) => error.code} />',
        '</>',
      ].join('\n'),
    },
    ['typescript'],
  )
  const slips = linesFrom(2, refused).map((line) => `Slips.tsx:${line}`)
  expect(errors.sort(), log).toEqual([...slips, 'queries.ts:4'])
})

test('vue-tsc', async () => {
  // Vue lets any attribute through, so the build tells of a misspelt one.
  const refused = [...REFUSED.slice(0, -1), '<Barcode :encoded="rows[0].gtin" />']
  const [errors, log] = await errorsIn(
    {
      'Products.vue': appSample('Products.vue'),
      'Slips.vue': [
        `<script setup lang="ts">import { Barcode } from 'quietzone/vue'; ${IMPORT_ROWS}</script><template>`,
        ...refused,
        ...ACCEPTED.filter((tag) => !tag.includes('{')),
        '<Barcode :value="rows[0].gtin" :class="{ a: true }" @click="(event) => event.clientX" />',
        '<Barcode value="A" @error="(error) => error.code"><template #fallback="{ error }">{{ error?.code }}</template></Barcode>',
        '</template>',
      ].join('\n'),
    },
    ['vue-tsc'],
  )
  expect(errors, log).toEqual(linesFrom(2, refused).map((line) => `Slips.vue:${line}`))
})

test('svelte-check on an app', async () => {
  const refused = [...REFUSED, '<Barcode encoded={rows[0].gtin} />']
  const [errors, log] = await errorsIn(
    {
      'svelte.config.js': 'export default {}',
      'Lookup.svelte': appSample('Lookup.svelte'),
      'Slips.svelte': [
        `<script lang="ts">import { Barcode } from 'quietzone/svelte'; ${IMPORT_ROWS}</script>`,
        ...refused,
        ...ACCEPTED,
        '<Barcode encoded={rows[0].barcode} class="a" style="margin:0" data-id="1" aria-label="A" />',
        '<Barcode value="A" onclick={(event) => event.clientX} {@attach () => {}} />',
        '<Barcode value="A">{#snippet fallback(error)}{error?.code}{/snippet}</Barcode>',
      ].join('\n'),
    },
    ['svelte-check', '--output', 'machine'],
  )
  expect(errors, log).toEqual(linesFrom(2, refused).map((line) => `Slips.svelte:${line}`))
})
