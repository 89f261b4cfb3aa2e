import { join } from 'node:path'
import { startServer } from '@quietzone/browser/server'
import markdownIt from 'markdown-it'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fence } from '../../../test/support/markdown.ts'
import { scratch } from '../../../test/support/scratch.ts'
import { parseAgainToRender } from './preview-hook.ts'
import { PreviewParser } from './preview.ts'

/** As VS Code does it: the file is known only while the tokens are rendered. */
function previewIn(folder) {
  const md = markdownIt({ html: true })
  const parser = new PreviewParser(md)
  const draw = vi.fn(
    (text, env) => parser.parse({ file: env.file, text, folders: [folder] }, env).tokens,
  )
  parseAgainToRender(md, draw)
  const render = (text, name = 'a.md') =>
    md.renderer.render(md.parse(text, {}), md.options, { file: join(folder, name) })
  return { render, draw }
}

test('a document without barcodes is left to the editor', () => {
  const { render, draw } = previewIn(scratch())
  const text = '# A barcode\n\n```js\nbarcode()\n```\n'
  expect(render(text)).toBe(markdownIt().render(text))
  expect(draw).not.toHaveBeenCalled()
})

test('each document has the data beside it', () => {
  const { render } = previewIn(scratch({ 'a/x.csv': 'sku\nONE', 'b/x.csv': 'sku\nTWO' }))
  const text = fence('barcode-catalog src=x.csv value=sku')
  expect(render(text, 'a/a.md')).toContain('Code 128: ONE')
  expect(render(text, 'b/a.md')).toContain('Code 128: TWO')
})

test('a fault stands in its place, and only what uses the address is marked', () => {
  const tags = [
    'type="qr" value="{page.url}"',
    'type="ean8" value="&lt;b>"',
    'value="{page.url}" literal',
  ]
  const html = previewIn(scratch()).render(tags.map((tag) => `<Barcode ${tag} />`).join('\n\n'))
  const [address, fault, literal] = html.split('</p>')
  expect(address).toMatch(/qz-stand-in.*data-bars.*Stand-in for \{page\.url\}/)
  expect(fault).toMatch(/^\s*<p><span class="qz-error">EAN-8 cannot encode &quot;&lt;b&gt;/)
  expect(literal).toContain('data-bars')
  expect(literal).not.toContain('stand-in')
})

test('pictures come from the workspace, and never from the web', async () => {
  const web = await startServer({ port: 0, answer: () => undefined })
  onTestFinished(web.close)
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
  const outer = scratch({
    'outside.svg': svg,
    'shop/site/package.json': '{}',
    'shop/site/public/root.svg': svg,
    'shop/site/docs/near.svg': svg,
    'shop/site/docs/a.csv': `sku,photo\nA,near.svg\nB,/root.svg\nC,${web.origin}/c.png\nD,../../../outside.svg`,
  })
  const text =
    fence('barcode-catalog src=a.csv value=sku image=photo') +
    fence(`barcode qr logo=${web.origin}/logo.png`, 'A')
  const html = previewIn(join(outer, 'shop')).render(text, 'site/docs/a.md')
  const addresses = Array.from(html.matchAll(/ (?:src|href)="([^",]*)/g), ([, address]) => address)
  expect(addresses).toEqual([
    'near.svg',
    '../public/root.svg',
    ...Array(3).fill('data:image/svg+xml'),
  ])
})
