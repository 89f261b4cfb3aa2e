import { toHtml } from '@quietzone/core'
import { fromHtml } from 'hast-util-from-html'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Barcode } from './index.ts'
import { Barcode as Light } from './light.ts'

const normal = (html) =>
  unified()
    .use(rehypeStringify)
    .stringify(fromHtml(html.replaceAll(';"', '"'), { fragment: true }))

async function render(template) {
  const app = createSSRApp({ components: { Barcode }, template })
  app.config.warnHandler = () => {}
  return normal(await renderToString(app))
}

test.each([
  [
    '<Barcode type="ean13" value="4006381333931" color="navy" />',
    '4006381333931',
    { type: 'ean13', color: 'navy' },
  ],
  ['<Barcode value="A" output="svg" class="own" />', 'A', { output: 'svg', class: 'own' }],
  ['<Barcode type="qr" text>\n  BIN-{{ 7 }}\n</Barcode>', 'BIN-7', { type: 'qr', text: true }],
  ['<Barcode value="{a}" literal />', '{a}', { literal: true }],
  [
    '<Barcode type="wifi" ssid="Shop" password="secret12" hidden />',
    { ssid: 'Shop', password: 'secret12', hidden: true },
    { type: 'wifi' },
  ],
  [
    '<Barcode type="vcard" first="Al" title="Cook" />',
    { first: 'Al', title: 'Cook' },
    { type: 'vcard' },
  ],
])('Vue draws %s as toHtml does', async (template, value, options) => {
  expect(await render(template)).toBe(normal(toHtml(value, options)))
})

test.each([
  ['<Barcode type="ean13" value="1"><template #fallback>No</template></Barcode>', 'EAN-13'],
  ['<Barcode value="A" heigth="9mm" />', 'Did you mean height?'],
  ['<Barcode encoded="A" />', 'row.barcode'],
  [`<Barcode :encoded="['span', {}]" height="9mm" />`, 'encoded already'],
])('on a server, %s throws', (template, message) =>
  expect(render(template)).rejects.toThrow(message),
)

test('a value that falls through to a finished barcode is not passed over', async () => {
  const Wrapper = { render: () => h(Light, { encoded: ['span', {}, 'OLD'] }) }
  expect(await renderToString(h(Wrapper, { value: 'NEW' }))).toMatch(/qz-error.*Pass value/)
})
