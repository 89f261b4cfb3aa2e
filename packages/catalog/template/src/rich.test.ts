import { expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'

const html = (cell: string, body: string) =>
  fill({ 'a.json': JSON.stringify([{ a: cell }]) }, 'src=a.json', body).html.slice(26, -12)
const rich = (inner: string) => `<div class="qz-rich">${inner}</div>`

test.each([
  [
    'html',
    '<p class="a">Mild &amp; <b>fresh</b>.</p>',
    '<p>Mild &amp; <strong>fresh</strong>.</p>',
  ],
  [
    'html',
    '<p>a<br>\nb</p>\n<p>&nbsp;</p><h2>c</h2>',
    rich('<p>a<br>b</p><p><strong>c</strong></p>'),
  ],
  [
    'html',
    '<ol start=3><li><p>a</p><ul><li>b</ul><li>c</ol>',
    rich('<ol start="3"><li>a<ul><li>b</li></ul></li><li>c</li></ol>'),
  ],
  ['html', 'pH<7 and a<b', '<p>pH&lt;7 and a&lt;b</p>'],
  [
    'html',
    '<a href="javascript:x" onclick=x>a</a><img src=//x><script>b</script><style>c</style>&lt;i&gt;',
    '<p>a&lt;i&gt;</p>',
  ],
  ['markdown', '_Oats_, butter (**milk**)', '<p><em>Oats</em>, butter (<strong>milk</strong>)</p>'],
  ['markdown', '- [a](//x)\n- b ![](//x)<script>c</script>', rich('<ul><li>a</li><li>b</li></ul>')],
  ['first 12', 'Mild, fresh tea', '<p>Mild, fresh…</p>'],
  ['first 11', 'Mild, fresh tea', '<p>Mild…</p>'],
  ['first 15', 'Mild, fresh tea', '<p>Mild, fresh tea</p>'],
  ['first 4', '緑茶と紅茶です', '<p>緑茶と…</p>'],
  ['html:first 9', '<b>Mild tea leaves</b>', '<p><strong>Mild tea…</strong></p>'],
  [
    'html:first 52',
    '<p>A mild green tea from the hills above the lake.</p><p>A delight</p>',
    '<p>A mild green tea from the hills above the lake…</p>',
  ],
  ['html:first 8', '<p>Mild</p><ul><li>green</li></ul>', '<p>Mild…</p>'],
])('{a:%s} of %j', (format, cell, expected) => {
  expect(html(cell, `{a:${format}}`).replaceAll('&#38;', '&amp;')).toBe(expected)
})

test('within a line, paragraphs are lines, and in an attribute only text', () => {
  expect(html('<p><i>a</i></p><ul><li>b</ul>', '<b title="{a:html}">x {a:html}</b>')).toBe(
    '<p><b title="a • b">x <em>a</em><br>• b</b></p>',
  )
})
