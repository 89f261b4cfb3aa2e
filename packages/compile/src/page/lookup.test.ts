// Page values, through a host that is little more than `Compilation`.
import { join } from 'node:path'
import { toHtml } from '@quietzone/core'
import { useInMarkdownIt } from '@quietzone/hosts/markdown-it'
import MarkdownIt from 'markdown-it'
import { describe, expect, test, vi } from 'vitest'
import { scratch } from '../../../../test/support/scratch.ts'
import { configure } from '../options.ts'

const FRONTMATTER = `---
sku: 000123
price: 1.10
day: 2027-03-04
big: 12345678901234567890
path: A 1/2#x
slash: a\\tb
og:image: cover
maker: { name: Acme }
codes: [007, 008]
empty:
lines: "Shop\\npassword: other"
---
`

/** As a host does it: the frontmatter is on disk, and cut off the text. */
function render(body, { options = {}, env = {}, saved = FRONTMATTER + body } = {}) {
  const root = scratch({ 'docs/page.md': saved })
  const md = new MarkdownIt().use(useInMarkdownIt, configure({ root, ...options }))
  return md.render(body, { path: join(root, 'docs/page.md'), ...env })
}

const qr = (value) => `<Barcode type="qr" value="${value}" />`
const drawn = (value, options = {}) => `<p>${toHtml(value, { type: 'qr', ...options })}</p>\n`

describe('{page.NAME}', () => {
  test.each([
    ['{page.sku}', '000123'],
    ['{page.price} {page.day} {page.big}', '1.10 2027-03-04 12345678901234567890'],
    ['{page.maker.name}-{page.codes.1}', 'Acme-008'],
    ['https://example.com/{page.path:url}', 'https://example.com/A%201%2F2%23x'],
    ['{page.og:image}', 'cover'],
    ['{&quot;sku&quot;:{page.sku}}', '{"sku":000123}'],
  ])('%s is %s', (typed, value) => expect(render(qr(typed))).toBe(drawn(value)))

  test.each([
    ['\ufeff' + FRONTMATTER.replaceAll('\n', '\r\n')],
    [FRONTMATTER.replaceAll('\n', '\r')],
    [FRONTMATTER.replace('---', '---yaml  ')],
    [Buffer.from(`\ufeff${FRONTMATTER}`, 'utf16le')],
  ])('is read however the file is saved (%#)', (saved) => {
    expect(render(qr('{page.sku}'), { saved })).toBe(drawn('000123'))
  })

  test('fills fields and captions, and is never read as an escape', () => {
    expect(
      render('<Barcode type="wifi" ssid="{page.sku}" security="none" text="No. {page.sku}" />'),
    ).toBe(drawn({ ssid: '000123', security: 'none' }, { type: 'wifi', text: 'No. 000123' }))
    expect(render('~~~barcode qr escapes\n{page.slash}\\t.\n~~~')).toBe(drawn('a\\tb\t.'))
  })

  test('is an error if it would send an address elsewhere', () => {
    const onWarning = vi.fn()
    const saved = '---\nsku: A#1\n---\n'
    const body = ['', ':url', ':@'].map((format) => qr(`https://example.com/p/{page.sku${format}}`))
    render(body.join(' '), { saved, options: { onError: 'warn', onWarning } })
    expect(onWarning.mock.calls).toMatchObject([
      [{ severity: 'error', column: 1, message: expect.stringContaining('{page.sku:url}') }],
    ])
  })

  test('stays as typed with literal', () => {
    expect(render('~~~barcode qr literal\n{page.sku}\n~~~')).toBe(
      drawn('{page.sku}', { literal: true }),
    )
  })

  test("takes the host's text, but not its numbers", () => {
    const env = { frontmatter: { sku: 83, color: 'red', count: 7 } }
    expect(render(qr('{page.sku} {page.color}'), { env })).toBe(drawn('000123 red'))
    expect(() => render(qr('{page.count}'), { env })).toThrow('Put it in quotes')
  })

  test.each([
    [qr('{page.skus}'), /page.md:14:1: .*Did you mean \{page.sku\}/],
    [qr('{page.constructor}'), /is not in this page's frontmatter/],
    [qr('{page.empty}'), /is empty/],
    [qr('{page.maker}'), /as in \{page.maker.name\}/],
    ['~~~barcode wifi\nssid: {page.lines}\n~~~', /line break/],
    ['~~~barcode-catalog range=1..2\n<Barcode value="{page.none}" />\n~~~', /\{page.none\} is not/],
  ])('refuses %j', (body, message) => expect(() => render(body)).toThrow(message))
})

describe('{page.url}', () => {
  test.each([
    ['https://example.com', '/guide/', 'https://example.com/guide/'],
    ['https://example.com/docs', '/a b/c#.html', 'https://example.com/docs/a%20b/c%23.html'],
    [
      'https://example.com/docs/',
      '/gr%C3%B6ße/100%',
      'https://example.com/docs/gr%C3%B6%C3%9Fe/100%25',
    ],
    [undefined, 'https://example.org/a', 'https://example.org/a'],
  ])('joins %s and %s', (address, url, value) => {
    expect(render(qr('{page.url}'), { options: { site: address }, env: { page: { url } } })).toBe(
      drawn(value),
    )
  })

  test('is never guessed', () => {
    const body = qr('{page.url}')
    expect(() => render(body, { env: { page: { url: '/a/' } } })).toThrow(
      'Set the plugin option site',
    )
    expect(() => render(body, { options: { site: 'https://example.com' } })).toThrow('does not say')
    expect(() => render(body, { options: { site: 'example.com' } })).toThrow('a whole address')
  })
})
