// The remark and markdown-it plugins read Markdown alike, so one table holds them both.
import { join } from 'node:path'
import { toHtml } from '@quietzone/core'
import { fromHtml } from 'hast-util-from-html'
import MarkdownIt from 'markdown-it'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import {
  documents,
  FAULTS,
  FAULTY,
  PLAIN,
  SHARED,
  WINDOWS,
} from '../../test/hosts/fixtures/document.ts'
import { scratch } from '../../test/support/scratch.ts'
import markdownItBarcodes from './markdown-it/src/api.ts'
import remarkBarcodes from '../remark/src/api.ts'

const folder = scratch(documents(''))
const path = join(folder, 'page.md')

/** `options` of `false` leaves the plugin out. */
function remark(value, options) {
  const processor = unified()
    .use([remarkParse, remarkFrontmatter, remarkGfm])
    .use(remarkBarcodes, options && { root: folder, styles: 'none', ...options })
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeStringify, { allowDangerousHtml: true })
  return String(processor.processSync({ path, value }))
}

function markdownIt(value, options, preset = { html: true, typographer: true, linkify: true }) {
  const md = new MarkdownIt(preset)
  if (options) md.use(markdownItBarcodes, { root: folder, styles: 'none', ...options })
  return md.render(value, { path })
}

/** One spelling of the HTML, without the white space between elements. */
const normal = (html) =>
  unified()
    .use(rehypeStringify)
    .stringify(fromHtml(html, { fragment: true }))
    .replace(/\s*\n\s*/g, '\n')
    .replace(/>\n</g, '><')
    .trim()

function faultsOf(render, text) {
  const faults = []
  const onWarning = ({ line, column, code }) => faults.push(`${line}:${column} ${code}`)
  render(text, { onError: 'warn', onWarning })
  return faults
}

const elementsIn = ({ children = [] }) =>
  children.filter(({ type }) => type === 'element').flatMap((one) => [one, ...elementsIn(one)])

const [A, B] = ['A', 'B'].map((value) => toHtml(value))

describe.each(Object.entries({ remark, markdownIt }))('%s', (_, render) => {
  test('builds CRLF and a byte-order mark alike', () => {
    const body = (text) => text.replace(/---[^]*?---\s*/, '')
    expect(render(body(WINDOWS), {}).replaceAll('\r', '')).toBe(render(body(SHARED), {}))
  })

  test('reports every fault, and fails at the first error', () => {
    expect(faultsOf(render, FAULTY)).toEqual(FAULTS)
    expect(() => render(FAULTY, { onWarning() {} })).toThrow(/page.md:8:1: [^]*page.md:23:11: /)
  })

  test('leaves a document without barcodes as it is', () => {
    expect(render(PLAIN, { styles: 'inline' })).toBe(render(PLAIN, false))
  })

  test.each([
    ['<Barcode value="A" />\n<Barcode value="B" />', `<p>${A}\n${B}</p>`],
    [
      '<Barcode value="A" />\n# Next\n<barcode input=B>\n*c*',
      `<p>${A}</p><h1>Next</h1><p>${B}</p><p><em>c</em></p>`,
    ],
    ['<Barcode value="A" />\n```barcode\nB\n```', `<p>${A}</p><p>${B}</p>`],
    [
      '<Barcode value="A" />\n```\n<Barcode />\n```',
      `<p>${A}</p><pre><code>&lt;Barcode />\n</code></pre>`,
    ],
    ['<Barcode value="A" />\n- a\n  <Barcode value="B" />', `<p>${A}</p><ul><li>a\n${B}</li></ul>`],
    ['<Barcode value="A" /> *b*', `<p>${A} <em>b</em></p>`],
    ['# <Barcode>A</Barcode>', `<h1>${A}</h1>`],
    ['[<Barcode value="A" />](/a)', `<p><a href="/a">${A}</a></p>`],
    ['<Barcode>\n  A\n</Barcode>', `<p>${A}</p>`],
    [
      '> x <Barcode type="qr">a\n> b</Barcode>',
      `<blockquote><p>x ${toHtml('a\nb', { type: 'qr' })}</p></blockquote>`,
    ],
    [
      '| <Barcode value="a\\|b" /> <Barcode>c\\|d</Barcode> |\n|-|',
      `<table><thead><tr><th>${toHtml('a|b')} ${toHtml('c|d')}</th></tr></thead></table>`,
    ],
    ['<div><!-- <Barcode /> --><Barcode value="A" /></div>', `<div><!-- <Barcode /> -->${A}</div>`],
    ['> ~~~barcode\n> A\n>  ~~~~ \n', `<blockquote><p>${A}</p></blockquote>`],
    ['````barcode\n```\n````', `<p>${toHtml('```')}</p>`],
    ['<Barcode value="?a&reg&amp;" />', `<p>${toHtml('?a&reg&')}</p>`],
    ['a <code><Barcode /></code>', '<p>a <code><Barcode /></code></p>'],
    ['```barcode text="a &amp; b"\nA\n```', `<p>${toHtml('A', { text: 'a & b' })}</p>`],
  ])('reads %j', (markdown, html) => expect(normal(render(markdown, {}))).toBe(normal(html)))

  test.each([
    ['<Barcode type="qr"\n\nvalue="A" />', ['1:1 invalid-syntax']],
    ['```barcode qr\nGr\ufffd\ufffde\n```', ['2:1 invalid-character']],
    ['```barcode qr\nhttps://example.com \n```', ['2:1 broken-address']],
    ['```barcode qr\nA\n\n# Next', ['1:1 invalid-syntax']],
    ['```barcode\nA\n\nText\n\n```barcode\nB\n```', ['1:1 invalid-syntax']],
    ['```barcode qr\nA\n    ```\n', ['1:1 invalid-syntax']],
    ['- ```barcode qr\n  A\nB\n  ```', ['1:3 invalid-syntax']],
    ['```barcode-catalog range=1..2\n```barcode\n{value}\n```\n```', ['1:1 invalid-syntax']],
    ['```barcode catalog src=items.csv\n```', ['1:1 invalid-syntax']],
    ['```barcode-ean13\n1\n```', ['1:1 not-drawn']],
    ['```barcode\nean13\n400638133393\n```', ['2:1 ambiguous-fence']],
    ['```barcode qr\nhttps://a.example\nhttps://b.example\n```', ['2:1 ambiguous-fence']],
    ['<div>\n```barcode\nA\n```\n</div>', ['2:1 not-drawn']],
    ['x <Barcode "A" />', ['1:3 invalid-syntax']],
    ['x <Barcode value:"A" />', ['1:3 invalid-syntax']],
    [String(Buffer.from('\ufeff<Barcode value="A" />', 'utf16le')), ['1:1 invalid-character']],
    ['x <Barcode value="A />', ['1:3 invalid-syntax']],
    ['x <Barcode value=“A” />', ['1:3 invalid-syntax']],
    ['> <Barcode />\n> <Barcode />', ['1:3 empty-value', '2:3 empty-value']],
  ])('refuses %j', (markdown, faults) => expect(faultsOf(render, markdown)).toEqual(faults))

  test('keeps values, options and messages as text', () => {
    const attack = '"><img src=x onerror=alert(1)></style><a href="javascript:1">'
    const names = ['value', 'text', 'alt', 'class', 'id', 'color', 'module', 'type']
    const tags = ['font', 'svg'].flatMap((output) =>
      names.map((name) => {
        const value = name === 'value' ? '' : 'value="A"'
        const typed = name === 'id' ? attack.replaceAll(' ', '/') : attack
        return `x <Barcode output="${output}" ${value} ${name}='${typed}' />`
      }),
    )
    const html = render(tags.join('\n\n'), { onError: 'warn', onWarning() {} })
    const elements = elementsIn(fromHtml(html, { fragment: true }))
    expect(elements.filter(({ tagName }) => /^(img|a|style)$/.test(tagName))).toEqual([])
    const drawn = elements.filter(({ properties }) =>
      properties.className?.some((name) => /^qz(-svg|-error)?$/.test(name)),
    )
    expect(drawn).toHaveLength(tags.length)
  })
})

test('remark reads the bytes of a UTF-16 file', () => {
  expect(remark(Buffer.from(`\ufeff${SHARED}`, 'utf16le'), {})).toBe(remark(SHARED, {}))
})

test('markdown-it draws tags without html: true', () => {
  expect(markdownIt('<Barcode value="A" />\n<b>', {}, {})).toBe(`<p>${A}</p>\n<p>&lt;b&gt;</p>\n`)
})

test('markdown-it finds files beside env.id, and then writes for Vue', () => {
  const md = new MarkdownIt().use(markdownItBarcodes, { root: join(folder, '..') })
  const catalog = '~~~barcode-catalog src=items.csv value=sku image=photo\n~~~'
  expect(md.render(catalog, { id: `${path}?vue` })).toMatch(/^<div v-pre .*src="\.\/dot.png"/s)
})

test.each([
  ['{[1].map((one) => <Barcode value={one} />)}', ['1:1 not-drawn']],
  ['Text <b title={<Barcode/>} />', ['1:6 not-drawn']],
  ['# A\n\n<Barcode value={props.sku} />', ['3:1 invalid-syntax']],
  ['{/* <Barcode value="A" /> */}', []],
  ["import { Barcode } from 'quietzone/react'\n\n{[1].map(() => <Barcode />)}", []],
])('remark, in the MDX %j, says %j', (text, faults) => {
  const render = (value, options) => {
    const processor = unified().use([remarkParse, remarkMdx]).use(remarkBarcodes, options)
    processor.runSync(processor.parse(value), value)
  }
  expect(faultsOf(render, text)).toEqual(faults)
})
