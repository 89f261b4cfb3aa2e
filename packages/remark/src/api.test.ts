import { BarcodeError, toHast, toHtml } from '@quietzone/core'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test, vi } from 'vitest'
import barcodes from './api.ts'

function process(markdown, options = {}, allowDangerousHtml = false) {
  return unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(barcodes, { styles: 'none', ...options })
    .use(remarkRehype, { allowDangerousHtml })
    .use(rehypeStringify, { allowDangerousHtml })
    .processSync({ path: 'page.md', value: markdown })
}

const render = (...input) => String(process(...input))
const drawn = (value, options) => unified().use(rehypeStringify).stringify(toHast(value, options))

function failure(markdown) {
  try {
    process(markdown)
  } catch (error) {
    return error
  }
  throw new Error('The document was accepted')
}

describe('remark', () => {
  test('draws a fence as a paragraph, and several values as a list', () => {
    expect(render('```barcode\nA\n```')).toBe(`<p>${toHtml('A')}</p>`)
    expect(render('```barcode id=x\nA\nB\n```')).toBe(
      `<p class="qz-list">${toHtml('A', { id: 'x' })} ${toHtml('B')}</p>`,
    )
  })

  test('keeps a barcode in a wrapper when raw HTML is not allowed', () => {
    const markdown = '<div><Barcode value="A"/></div>'
    expect(render(markdown)).toBe(toHtml('A'))
    expect(render(markdown, {}, true)).toBe(`<div>\n${toHtml('A')}\n</div>`)
  })

  test('takes defaults, which a fence overrides', () => {
    const defaults = { type: 'code39', height: '9mm' }
    expect(render('```barcode\nA\n```', defaults)).toContain(drawn('A', defaults))
    expect(render('```barcode code128\nA\n```', defaults)).toContain(drawn('A', { height: '9mm' }))
  })

  test.each([
    [{ onerror: 'warn' }, 'Did you mean onError?'],
    [{ onError: 'ignore' }, 'must be fail, warn or skip'],
    [{ allow: 'data' }, 'must be a list of paths'],
    [{ hieght: '9mm' }, 'Did you mean height?'],
  ])('refuses the options %j', (options, message) => {
    expect(() => render('No barcode', options)).toThrow(message)
  })

  test('throws one BarcodeError that lists every error and points at the first', () => {
    const error = failure('# A\n\n```barcode ean13\n4006381333932\n  123\n```\n\nx <Barcode />')
    expect(error).toBeInstanceOf(BarcodeError)
    expect(error).toMatchObject({ code: 'invalid-check-digit', line: 4, column: 1 })
    expect(error.message.match(/^page.md:\d+:\d+/gm)).toEqual([
      'page.md:4:1',
      'page.md:5:3',
      'page.md:8:3',
    ])
  })

  test('reports a bad option once, on the opening line', () => {
    expect(failure('\n```barcode colour=red\nA\nB\n```').diagnostics).toMatchObject([
      { code: 'unknown-option', line: 2, column: 1 },
    ])
  })

  test('gives a warning once a fence, as a file message and on the console', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { messages } = process('```barcode color=red\nA\nB\n```')
    expect(messages).toMatchObject([{ fatal: false, line: 2, source: 'quietzone' }])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('page.md:2:1: warning:')]])
    warn.mockRestore()
  })

  test('shows an error in the page with onError: warn, and draws the rest', () => {
    const onWarning = vi.fn()
    const html = render('```barcode code39\n<b>\nOK\n```', { onError: 'warn', onWarning })
    expect(html).toMatch(/<span class="qz-error">[^<]*&#x3C;b>[^<]*<\/span>/)
    expect(html).toContain(drawn('OK', { type: 'code39' }))
    expect(onWarning.mock.calls).toMatchObject([[{ severity: 'error', line: 2 }]])
  })

  test('resolves references in the Markdown that a tag swallowed', () => {
    const html = render('<Barcode value="A" />\nSee [it] [not][^n]\n\n[It]: /x\n[^n]: Note')
    expect(html).toContain('<p>See <a href="/x">it</a> [not]<sup>')
  })

  test('refuses a fence that a tag has swallowed only part of', () => {
    const error = failure('<Barcode value="A" />\n```barcode\nB\n\nC\n```')
    expect(error.message).toContain('Put a blank line after the tag')
  })
})
