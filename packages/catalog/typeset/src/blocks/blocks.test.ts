import { BarcodeError, prepare } from '@quietzone/core'
import { fromHtml } from 'hast-util-from-html'
import { expect, test } from 'vitest'
import { HALF_EM_FONTS, textOf } from '../../../../../test/support/layout.ts'
import { inColumn, symbolsApart } from './column.ts'
import { BlockFiller } from './fill.ts'
import { readBlocks } from './read.ts'

/** `{0}` is a row's first cell, and `<b-0>` its first barcode. */
const names = {
  prefix: 'b',
  columns: ['one', 'two'],
  pattern: (text) =>
    text
      .split(/\{(\d)\}/)
      .map((piece, at) => (at % 2 ? +piece : piece))
      .filter((piece) => piece !== ''),
}
function read(html, options?) {
  const tree = readBlocks(fromHtml(html, { fragment: true }).children, names, options)
  return { ...tree, blocks: symbolsApart(inColumn(tree.blocks)) }
}

function outline(block) {
  if (block.kind === 'table-row')
    return `[${block.cells.map(({ blocks }) => blocks.map(outline).join('|'))}]`
  if (block.kind === 'text')
    return (block.marker ?? '') + block.runs.flatMap(({ pattern }) => pattern).join('')
  return block.kind + (block.indexes ?? '')
}

test.each([
  ['<p>a\nb<br>c</p>\n<p>d <b>e</b></p>', 'a|b|c|gap|d e'],
  ['<h1>a</h1><p>b</p><hr><div>c</div><div>d</div>', 'a|b|rule|c|d'],
  ['<ol start="3"><li>a<br>b</li><li>c</li></ol><ul><li>d</li></ul>', '3._a|b|4._c|gap|•_d'],
  ['a<style media="screen">p{}</style><b hidden>b</b><!-- c -->', 'a'],
  ['<ol><li>a</li><li></li></ol>b', '1._a|b'],
  ['<b-0></b-0> <b-1></b-1>\n<b-2></b-2>', 'symbols0,1|symbols2'],
  ['<table><tr><td>a<br>b\nc</td><td></td></tr></table>', '[a|b c,]'],
  ['<table><tr><td>a</td><td>b</td><td><b-0></b-0></td></tr></table>', 'a|b|symbols0'],
  [
    '<table><tr><th>a</th><th>b</th></tr><tr><td>c</td><td><b-0></b-0></td></tr></table>',
    '[a,b]|[c,]|symbols0',
  ],
  [
    '<table><tr><td><ul><li>a</li></ul><hr><table><tr><td>b</td></tr></table></td></tr></table>',
    '[•_a|rule|gap|[b]]',
  ],
])('%j is read as %j', (html, expected) => {
  const { blocks, needsBrowser } = read(html)
  expect(blocks.map(outline).join('|').replaceAll('\u00a0', '_')).toBe(expected)
  expect(needsBrowser).toBeUndefined()
})

test("a document's lines are joined, but not those of code", () => {
  const { blocks } = read('<p>a\nb</p><pre>c\nd</pre>', { forPages: true })
  expect(blocks.map(outline)).toEqual(['a b', 'gap', 'c', 'd'])
})

test.each([
  ['<h2><i>a</i></h2>', { scale: 1.4, className: 'qz-lead' }, { bold: true, italic: true }],
  ['<center><small><kbd>a</kbd></small></center>', { scale: 0.8, align: 'center' }, { code: true }],
  ['<del><u><sup>a</sup></u></del>', {}, { struck: true, underlined: true, shift: 'raised' }],
  ['<s><sub>a</sub></s>', {}, { struck: true, shift: 'lowered' }],
  ['<p align="RIGHT"><big>a</big></p>', { scale: 1.25, align: 'right' }, {}],
  ['<table><tr><th>a</th></tr></table>', { scale: 0.75 }, { bold: true }],
])('%s has its size, side and style', (html, setting, style) => {
  const [block] = read(html).blocks
  expect(block.cells?.[0].blocks[0] ?? block).toMatchObject({ setting, runs: [{ style }] })
})

test.each([
  ['<p><b style="color:red">a</b></p>', 'its own CSS'],
  ['<style>p { color: red }</style>', 'its own CSS'],
  ['<style>@media screen { p { color: red } } a { color: red }</style>', 'its own CSS'],
  ['<style>@media screen, print { p { color: red } }</style>', 'its own CSS'],
  ['<style>@import "a.css";</style>', 'its own CSS'],
  ['<link rel="stylesheet" href="a.css">', 'its own CSS'],
  ['<svg></svg>', 'the tag <svg>'],
  ['<style>/* { */ @media only screen and (width > 9px) { p { content: "}" } }</style>', undefined],
  ['<style media="screen">p { color: red }</style>', undefined],
  ['<p class="a" style="text-align: center"><mark>a</mark> <small>b</small></p>', undefined],
  ['<picture><source srcset="b.png"><img src="a.png" style="width: 9px"></picture>', undefined],
  ['<table><tr><td colspan="2">a</td></tr></table>', undefined],
])('%s needs a browser for %s', (html, reason) => {
  expect(read(html).needsBrowser).toBe(reason)
})

test.each([
  ['<style media="screen">p { color: red }</style>', 'its own CSS'],
  ['<p class="a">a</p>', 'a class attribute'],
  ['<p dir="rtl">a</p>', 'a dir attribute'],
  ['<code class="language-c">a</code>', undefined],
])('on a screen, %s needs a browser for %s', (html, reason) => {
  expect(read(html, { onScreen: true }).needsBrowser).toBe(reason)
})

function fillerOf(html, rules = {}) {
  const picture = (address) =>
    address.startsWith('bad')
      ? new BarcodeError('invalid-data', 'No such file.')
      : { width: 1, height: 1 }
  const filler = new BlockFiller(
    read(html, { forPages: true }).blocks,
    { names, fonts: HALF_EM_FONTS, picture },
    { align: 'center', sizer: () => ({}), ...rules },
  )
  return (cells, ...barcodes) => {
    const warnings = []
    const notify = (subject, _, message) => warnings.push([subject, message])
    return { parts: filler.fill({ cells, barcodes, notify, notifyOf: notify }), warnings }
  }
}

test('each row gets its own cells and links, and loses the lines that are empty', () => {
  const fill = fillerOf('<a href="{1}">{0}</a><table><tr><td>{0}</td><td></td></tr></table>')
  const spans = (...cells) => fill(cells).parts[0].paragraph.spans({ start: 0, end: 9 })
  expect(spans('a', 'https://a.example')).toEqual([
    { text: 'a', link: 'https://a.example', underlined: true },
  ])
  expect(spans('a', 'javascript:b')).toEqual([{ text: 'a', underlined: true }])
  expect(spans('b', '')).toEqual([{ text: 'b', underlined: true }])
  expect([fill(['a', '']).parts.length, fill(['', '']).parts.length]).toEqual([3, 1])
})

test('a picture has its size and place, and one that cannot be read is reported', () => {
  const fill = fillerOf('a<img src="{0}.png" alt="{1}" width="96">')
  expect(fill(['p', 'Tea']).parts[0].pictures).toMatchObject([
    { address: 'p.png', alt: 'Tea', width: expect.closeTo(25.4), height: undefined, after: 1 },
  ])
  expect(fill(['', ''])).toMatchObject({ parts: [{ pictures: [] }], warnings: [] })
  expect(fill(['bad', '']).warnings).toEqual([[[0, '.png'], 'No such file.']])
})

test('characters that no font has are reported where they are shown', () => {
  const fill = fillerOf('{0}<b-0></b-0>')
  const subjects = (cell, text) =>
    fill([cell], prepare('☃', { type: 'qr', text })).warnings.map(([subject]) => subject)
  expect([subjects('☃'), subjects('a', true), subjects('a', 'b')]).toEqual([[[0]], [0], []])
})

test('only a symbol that stands alone hands its text to a caption', () => {
  const rules = { caption: () => textOf('A') }
  const barcode = prepare('A', { type: 'qr', text: true })
  const row = (html) => fillerOf(html, rules)([], barcode, barcode).parts[0]
  const [alone, pair] = [row('<b-0></b-0>'), row('<p align="left"><b-0></b-0><b-1></b-1></p>')]
  expect([alone.align, alone.symbols[0].barcode.settings.text]).toEqual(['center', false])
  expect([pair.align, pair.caption, pair.symbols[0].barcode]).toEqual(['left', undefined, barcode])
})
