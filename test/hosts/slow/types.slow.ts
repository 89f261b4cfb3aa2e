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
