import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import barcodes from './api.ts'

const HEAD =
  "---\nquietzone:\n  type: qr\n---\n\n<script setup>import { Barcode } from 'quietzone/vue'</script>\n\n"
const render = (body) => () =>
  MarkdownIt({ html: true })
    .use(barcodes)
    .render(HEAD + body, { id: '/site/a.md', frontmatter: { quietzone: { type: 'qr' } } })

test.each(['<Barcode :value="sku" />', 'A <quietzone-barcode :value="sku"></quietzone-barcode>'])(
  "under Vue, %s does not lose the frontmatter's defaults in silence",
  (tag) => {
    expect(render(tag)).toThrow(/a.md:8:.*Give it type .*ignored-option/)
    expect(render(tag.replace(':value', 'type="qr" :value'))).not.toThrow()
  },
)
