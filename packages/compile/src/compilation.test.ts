// The files around a document: what it reads, and what it adds to its site.
import { basename, join } from 'node:path'
import { toHtml } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import { describe, expect, test } from 'vitest'
import { PICTURE } from '../../../test/hosts/fixtures/document.ts'
import { scratch } from '../../../test/support/scratch.ts'
import { Compilation } from './compilation.ts'
import { HTML } from './formats.ts'
import { imagesIn } from './images.ts'
import { configure } from './options.ts'
import { DocumentPictures } from './pictures.ts'

const root = scratch({
  'guide/logo.png': PICTURE,
  'guide/green.png': PICTURE,
  'guide/items.csv': 'sku,photo\nA,green.png\nB,gren.png\n',
  'guide/gtins.csv': 'gtin\n4006381333931\n4006381333932\n',
  'guide/drafts/a.md': '---\nsku: A\n---\n',
  'guide/drafts/b.md': '---\nsku: DRAFT\ndraft: true\n---\n',
  'guide/secret.txt': 'Not a picture',
  'public/red.png': PICTURE,
})
const file = join(root, 'guide/page.md')
const at = { line: 1, column: 1 }

/** Each fence is its language, its options and its body. */
function compile(fences, { options = {}, host = {}, page = {} } = {}) {
  const result = { said: [], read: [], emitted: new Map() }
  const config = configure({
    root,
    onError: 'warn',
    onWarning: ({ message }) => result.said.push(message),
    onFiles: (files) => (result.read = files.map((path) => basename(path))),
    ...options,
  })
  const emit = (path, bytes) =>
    result.emitted.set(basename(path), bytes) && `/out/${basename(path)}`
  const compilation = new Compilation({ ...config, emit, ...host }, HTML, { file, text: '', page })
  const drawn = fences.map(([kind, info, body = '']) => compilation[kind]({ info, body, ...at }))
  compilation.finish()
  return { ...result, html: drawn.join('') }
}

const showing = (address, more = '') => [
  'catalog',
  `range=1..1 ${more}`,
  `![](${address})\n\n<Barcode value="{value}" />`,
]

describe('a logo', () => {
  const inline = PICTURE.toString('base64')

  test('goes into the page, and onFiles has it and the data', () => {
    const { html, read } = compile([
      ['fence', 'qr logo=logo.png', 'A'],
      ['catalog', 'src=items.csv value=sku'],
    ])
    expect(html).toContain(inline)
    expect(read).toEqual(['logo.png', 'items.csv'])
  })

  test("that is the plugin's is relative to the root, and only for QR Codes", () => {
    const options = { logo: 'guide/logo.png' }
    expect(compile([['fence', 'qr', 'A']], { options }).html).toContain(inline)
    expect(compile([['fence', '', 'A']], { options }).html).toBe(`<p>${toHtml('A')}</p>`)
  })

  test('that is missing is an error, and is still watched', () => {
    expect(compile([['fence', 'qr logo=none.png', 'A']])).toMatchObject({
      said: [expect.stringContaining('was not found')],
      read: ['none.png'],
    })
  })

  test('stays inside the root', () => {
    expect(compile([['fence', 'qr logo=../../a.png', 'A']]).said[0]).toContain('outside')
  })

  test("from the site's root is there under a base too", () => {
    const fence = ['fence', 'qr logo=/red.png', 'A']
    expect(compile([fence], { host: { base: '/' } }).html).toContain('"/red.png"')
    expect(compile([fence], { host: { base: '/docs/' } }).html).toContain(inline)
  })
})

describe("a catalog's picture", () => {
  const site = { base: '/docs/', publicFolders: ['public'] }

  test('that is another kind of file is refused, and is not published', () => {
    const { html, said } = compile([showing('secret.txt')], { host: { pictures: 'emitted' } })
    expect([...imagesIn(html)]).toEqual(['secret.txt'])
    expect(said).toEqual([expect.stringContaining('accept=damaged-picture')])
  })

  test.each([
    ['/red.png', site, '/docs/red.png'],
    ['/docs/red.png?v=1', site, '/docs/red.png?v=1'],
    ['/red.png', { base: '' }, '/red.png'],
    ['/served/by-others.png', { base: '/docs/' }, '/served/by-others.png'],
    ['green.png', {}, 'green.png'],
    ['red.png', {}, 'red.png'],
    ['/red.png', { pictures: 'emitted' }, '/out/red.png'],
    ['./green.png?v=1', { pictures: 'emitted' }, '/out/green.png'],
    ['green.png', { pictures: 'bundled' }, 'green.png'],
    ['~/assets/a.png', { pictures: 'bundled' }, '~/assets/a.png'],
    ['https://example.com/a.png', { ...site, pictures: 'emitted' }, 'https://example.com/a.png'],
  ])('%s in a host with %j is %s', (address, host, expected) => {
    const { html, said } = compile([showing(address)], { host })
    expect([...imagesIn(html)]).toEqual([expected])
    expect(said).toEqual([])
  })

  test.each(['./green.png', '/red.png', '/docs/red.png'])("%s is in the labels' PDF", (address) => {
    const catalog = showing(address, 'stock=70x50mm pdf=a.pdf')
    const { emitted, said } = compile([catalog], { host: site })
    expect(Buffer.from(emitted.get('a.pdf')).toString('latin1')).toMatch(/\/Subtype ?\/Image/)
    expect(said).toEqual([])
  })

  test('is given to a browser by the path that it will ask for', () => {
    const pictures = new DocumentPictures(configure(), new ProjectFiles({ root, file, site }))
    const html = ['./green.png', '/docs/red.png', '/red.png?a'].map((one) => `<img src="${one}">`)
    expect(Object.fromEntries(pictures.forChrome(html.join(''), expect.unreachable).files)).toEqual(
      {
        'green.png': join(root, 'guide/green.png'),
        '/docs/red.png': join(root, 'public/red.png'),
        '/red.png': join(root, 'public/red.png'),
      },
    )
  })

  test('that is missing is reported with its row, watched, and kept from a bundler', () => {
    const catalog = ['catalog', 'src=items.csv value=sku image=photo']
    const { html, said, read } = compile([catalog], { host: { pictures: 'bundled' } })
    expect(said).toEqual([expect.stringMatching(/^items.csv, row 3, column photo: .*"gren.png"/)])
    expect([...imagesIn(html)]).toEqual(['green.png'])
    expect(read).toContain('gren.png')
  })

  test.each(['gren.png', '/rde.png'])(
    '%s is missed by a plain plugin, and stays if accepted',
    (address) => {
      expect(compile([showing(address)]).said).toEqual([expect.stringContaining('was not found')])
      const { html, said } = compile([showing(address, 'accept=missing-picture')])
      expect([[...imagesIn(html)], said]).toEqual([[address], []])
    },
  )

  test('that the template itself names is reported too', () => {
    expect(compile([showing('/none.png')], { host: site }).said).toEqual([
      expect.stringContaining(`was not found at ${join(root, 'public/none.png')}`),
    ])
  })
})

describe("a catalog's PDF", () => {
  const labels = (name, value = '{value}') => [
    'catalog',
    `range=1..2 stock=50x25mm pdf="${name}"`,
    `<Barcode value="${value}" />`,
  ]
  const twice = [expect.stringContaining('Two catalogs of this page')]

  test.each([
    ['a.pdf', 'A.pdf'],
    ['a b.pdf', 'a-b.pdf'],
  ])('%s and %s cannot both be made', (first, second) => {
    expect(compile([labels(first), labels(second)]).said).toEqual(twice)
  })

  test("has its name to itself also while it waits for the page's address", () => {
    const waiting = labels('a.pdf', '{page.url}')
    expect(compile([waiting, waiting], { page: { postpone: () => '<p></p>' } }).said).toEqual(twice)
  })

  test('is an error where the host cannot emit it, and has no link once that is accepted', () => {
    const inHost = (options) =>
      compile([labels('a.pdf')], {
        host: { emit: undefined },
        options: { onError: 'fail', ...options },
      })
    expect(() => inHost({})).toThrow(/cannot add a file.*\[missing-pdf\]$/)
    const { html, said } = inHost({ accept: 'missing-pdf' })
    expect(html).not.toContain('<a ')
    expect(said).toEqual([])
  })
})

describe('a bad row', () => {
  const catalog = (more = '') => ['catalog', `src=gtins.csv value=gtin type=ean13 ${more}`]

  test.each([
    ['fail', 'on-error=skip', false],
    ['fail', 'on-error=warn', true],
    ['fail', 'on-error=skip stock=50x25mm pdf=a.pdf', false],
    ['skip', '', false],
    ['warn', '', true],
  ])('with onError %s and "%s" leaves the other rows', (onError, more, showsError) => {
    const { html, said } = compile([catalog(more)], { options: { onError } })
    expect(html).toContain('EAN-13: 4006381333931')
    expect(html.includes('class="qz-error"')).toBe(showsError)
    expect(said.filter((message) => message.includes('row 3'))).toHaveLength(1)
  })

  test.each([
    ['fail', catalog()],
    ['skip', catalog('on-error=fail')],
    ['skip', catalog('image=none')],
    ['skip', ['fence', 'ean13', '1']],
  ])('with onError %s, %j fails', (onError, fence) => {
    expect(() => compile([fence], { options: { onError } })).toThrow(/: error: /)
  })
})

test('a note is said once, and fails nothing', () => {
  const said = []
  const config = configure({ root, onWarning: ({ severity }) => said.push(severity) })
  for (const _ of ['browser', 'server']) {
    const compilation = new Compilation(config, HTML, { file, text: '' })
    const html = compilation.catalog({ info: 'src=drafts value=sku', body: '', ...at })
    compilation.finish()
    expect(html).not.toContain('DRAFT')
  }
  expect(said).toEqual(['note'])
})

test("a fence may have its host's words, though not inside a value", () => {
  const fence = ['fence', 'code39 title="A b" text="a title=b"', 'A']
  expect(compile([fence], { host: { hostWord: /^title=/ } }).html).toBe(
    `<p>${toHtml('A', { type: 'code39', text: 'a title=b' })}</p>`,
  )
})

test('a doubt about a tag is told also where its value is refused', () => {
  const said = []
  const config = configure({ onError: 'warn', onWarning: ({ code }) => said.push(code) })
  const compilation = new Compilation(config, HTML, { text: '' })
  const attributes = [
    ['type', 'ean13'],
    ['value', '4006381333931/'],
  ]
  const doubt = { code: 'stray-character', message: 'The slash is part of the value.' }
  compilation.tag({ name: 'barcode', attributes, doubt }, at)
  compilation.finish()
  expect(said).toEqual(['stray-character', 'invalid-character'])
})

test.each(['warn', 'skip'])(
  'with on-error=%s, a lost picture is told once for page and PDF',
  (mode) => {
    const info = `src=items.csv value=sku image=photo pdf=a.pdf on-error=${mode}`
    const { said, html } = compile([['catalog', info]], { host: { pictures: 'bundled' } })
    expect(said).toEqual([expect.stringMatching(/^items.csv, row 3.*gren.png/)])
    expect(html).not.toMatch(/<img[^>]*gren/)
  },
)

test('a catalog is told which code cannot be accepted', () => {
  const { said } = compile([['catalog', 'range=1..1 accept=lost-zero']])
  expect(said).toEqual([expect.stringContaining('Did you mean lost-zeros?')])
})
