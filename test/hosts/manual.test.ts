// Holds the pages on hosts and syntax, and the shipped types, to the product.
import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { configure } from '@quietzone/compile'
import { kebabCase, OPTIONS, SYMBOLOGIES } from '@quietzone/core'
import { expect, test } from 'vitest'
import { ROOT } from '../support/scratch.ts'
import { read, site } from '../support/site.ts'

function namesInTables(section: string) {
  const text = read(ROOT, 'docs/syntax.md').split(`\n## ${section}\n`)[1].split('\n## ')[0]
  return Array.from(text.matchAll(/^\| `([\w-]+)`/gm), ([, name]) => name).sort()
}

test('the syntax page lists every option', () => {
  const { defaults: _, ...own } = configure()
  expect(namesInTables('Options')).toEqual(Object.keys(OPTIONS).map(kebabCase).sort())
  expect(namesInTables('Plugin options')).toEqual(Object.keys(own).sort())
})

test('the scripts on the processors page each print a barcode', () => {
  const scripts = [...read(ROOT, 'docs/processors.md').matchAll(/```js\n(import [^]*?)```/g)]
  expect(scripts).toHaveLength(3)
  for (const [, script] of scripts) {
    const cwd = site({ 'script.js': script })
    const printed = execFileSync(process.execPath, ['script.js'], { cwd, encoding: 'utf8' })
    expect(printed).toMatch(/^<p>Scan <span class="qz[^>]*>BIN-042<\/span><\/p>/)
  }
})

test('the imports, the plugins and the props of the component are typed', () => {
  const fields = SYMBOLOGIES.flatMap((symbology) => symbology.fields ?? [])
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    types: ['quietzone/client'],
  }
  const cwd = site({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'astro.d.ts': "declare module '*.astro'",
    'use.ts': `
      import type { AstroUserConfig } from 'astro'
      import MarkdownIt from 'markdown-it'
      import astro from 'quietzone/astro'
      import type { BarcodeProps } from 'quietzone/astro/components'
      import docusaurus from 'quietzone/docusaurus'
      import eleventy from 'quietzone/eleventy'
      import { withBarcodes as withNext } from 'quietzone/next'
      import { Barcode } from 'quietzone/react'
      import svelte from 'quietzone/svelte'
      import { createElement } from 'react'
      import type { PreprocessorGroup } from 'svelte/compiler'
      import markdownIt from 'quietzone/markdown-it'
      import rehype, { schema } from 'quietzone/rehype'
      import remark from 'quietzone/remark'
      import vite from 'quietzone/vite'
      import { withBarcodes } from 'quietzone/vitepress'
      import sanitize from 'rehype-sanitize'
      import { unified } from 'unified'
      import code from 'virtual:barcode?type=ean13&value=4006381333931'
      import type { UserConfig } from 'vite'
      import { defineConfig } from 'vitepress'
      import page from './page.md'

      export const html: string[] = [code, page]
      // @ts-expect-error
      export const notHtml: number = code
      export const fields: (keyof BarcodeProps)[] = ${JSON.stringify(fields)}
      // @ts-expect-error
      export const props: BarcodeProps = { value: 'A', rotate: 45 }
      export const site: AstroUserConfig = { integrations: [astro({ height: '9mm' })] }
      export const app: UserConfig = { plugins: [vite({ styles: 'inline' })] }
      export const docs = withBarcodes(defineConfig({ themeConfig: { nav: [] } }))
      export const later = withBarcodes(async () => defineConfig({ title: 'A' }))
      export const group: PreprocessorGroup = svelte({ site: 'https://example.com' })
      export const basePath: string = withNext({ basePath: '/a' }, { ecc: 'Q' }).basePath
      export const plugins = [docusaurus({}, { height: '9mm' }).name, eleventy]
      createElement(Barcode, { type: 'vcard', workPhone: '1', className: 'a' })
      new MarkdownIt().use(markdownIt, { onError: 'warn' })
      unified().use(remark, { ecc: 'Q' }).use(rehype).use(sanitize, schema)
      // @ts-expect-error
      unified().use(remark, { onError: 'ignore' })`,
  })
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})
