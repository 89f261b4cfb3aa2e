import { configure } from '@quietzone/compile'
import { toHtml } from '@quietzone/core'
import { remarkPlugin } from '@quietzone/remark'
import { fromHtml } from 'hast-util-from-html'
import { sanitize as sanitizeTree } from 'hast-util-sanitize'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { documents, SHARED } from '../../../../test/hosts/fixtures/document.ts'
import { scratch } from '../../../../test/support/scratch.ts'
import rehypeBarcodes, { schema } from './index.ts'

const root = scratch(documents(''))
const BARE = [rehypeBarcodes, { styles: 'none' }]
const [A, B] = ['A', 'B'].map((value) => toHtml(value))

function rehypeParse({ fragment }) {
  this.parser = (text) => fromHtml(text, { fragment })
}

/** `options` of `false` leaves the remark plugin out. */
function remark(value, options, after) {
  const processor = unified()
    .use([remarkParse, remarkGfm])
    .use(options ? [remarkPlugin(configure({ root }))] : [])
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(after)
    .use(rehypeStringify, { allowDangerousHtml: true })
  return String(processor.processSync(value))
}

function rehype(value, options, fragment = false) {
  const processor = unified()
    .use(rehypeParse, { fragment })
    .use(rehypeBarcodes, options && { styles: 'none', ...options })
  return String(processor.use(rehypeStringify).processSync(value))
}

/** One spelling of the HTML, without the white space between elements. */
const normal = (html) =>
  rehype(html, false, true)
    .replace(/\s*\n\s*/g, '\n')
    .replace(/>\n</g, '><')
    .trim()

function faultsOf(render, text) {
  const faults = []
  const onWarning = ({ line, column, code }) => faults.push(`${line}:${column} ${code}`)
  render(text, { onError: 'warn', onWarning })
  return faults
}

describe('rehype', () => {
  test.each(['', '\ufeff'])('does not take the text after a tag for its value (%j)', (mark) => {
    expect(faultsOf(rehype, `${mark}<p>\n <Barcode /> text</p>`)).toEqual(['2:2 empty-value'])
  })

  test('reads an unquoted value as HTML does, and doubts a slash that ends no address', () => {
    const html = '<barcode type=qr value=https://example.com/>'
    expect(normal(rehype(html, {}, true))).toBe(
      normal(toHtml('https://example.com/', { type: 'qr' })),
    )
    expect(faultsOf(rehype, `${html}<barcode value=A/></barcode>`)).toEqual([])
    expect(faultsOf(rehype, '<barcode value=A/>')).toEqual(['1:1 stray-character'])
  })

  test('refuses text between tags that Markdown has changed', () => {
    const after = [rehypeRaw, rehypeBarcodes]
    expect(remark('> a <Barcode>A</Barcode>', false, after)).toContain(A)
    expect(() => remark('> a <Barcode type="qr">A\n> B</Barcode>', false, after)).toThrow(
      'Use value=',
    )
  })

  test('reads a tree that has no source', () => {
    const tree = unified()
      .use(rehypeParse, { fragment: true })
      .parse('<barcode>A</barcode><barcode input=B>!')
    const processor = unified()
      .use(...BARE)
      .use(rehypeStringify)
    expect(processor.stringify(processor.runSync(tree))).toBe(`${A}${B}!`)
  })

  test.each([[[BARE]], [[rehypeRaw, BARE]]])('follows remark-rehype', (after) => {
    const markdown = 'a <Barcode value="A" /> b <barcode input=B> <code><Barcode /></code>'
    expect(normal(remark(markdown, false, after))).toBe(
      normal(`<p>a ${A} b ${B} <code><Barcode /></code></p>`),
    )
  })

  test('has a schema under which barcodes and catalogs survive, and little else', () => {
    const sanitize = [rehypeRaw, () => (tree) => sanitizeTree(tree, schema)]
    const withoutPageRules = (html) => html.replace(/<link [^>]*>/g, '')
    const labels = '```barcode-catalog range=1..2 stock=avery-l7160 outline\n```'
    const styled = '<Barcode type="isbn" value="0306406152" addon="90000" color="navy" rotate="90"'
    const markdown = `${SHARED}\n${labels}\n\n${styled} module="0.5mm" />\n\n${styled} output="svg" />`
    expect(remark(markdown, {}, sanitize)).toBe(withoutPageRules(remark(markdown, {}, [rehypeRaw])))
    const hostile =
      '<span class="qz own" style="--qz-color:red;position:fixed" onclick="1">a</span>'
    expect(remark(hostile, {}, sanitize)).toBe('<p><span class="qz">a</span></p>')
  })
})
