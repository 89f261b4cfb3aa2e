import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ProjectFiles } from '@quietzone/project'
import { describe, expect, onTestFinished, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'

/** A project whose document is docs/page.md. */
function project(contents: Record<string, string | Buffer>, options = {}) {
  const root = mkdtempSync(join(tmpdir(), 'quietzone-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return new ProjectFiles({ root, file: join(root, 'docs/page.md'), ...options })
}
const read = (files: ProjectFiles, body: string, info = '') =>
  fill({}, `src=../products/ ${info}`, body, { files })
const pictures = ({ elements }) =>
  elements.filter(({ name }) => name === 'img').map(({ attributes }) => attributes.src)

describe('a folder', () => {
  const SHOP = {
    'products/tea-10.md': '---\r\nsku: 007\r\nprice: 1.10\r\nphoto: ./tea.png\r\n---\r\n# Tea',
    'products/tea-9.JSON': '{"sku": "008", "price": 2.50, "photo": "/tea.png"}',
    'products/mug.v2.yml': Buffer.from(
      '\ufeffsku: 009\nprice: 3\nphoto: ../a b.png, b.png',
      'utf16le',
    ),
    'products/pot #1/index.mdx': '---\nsku: 010\nphoto: pot.png\n---',
    'products/_index.md': '---\ntitle: Products\n---',
    'products/.tea.md': '---\nsku: swap\n---',
    'products/images/tea.png': '',
  }

  test('gives a row for each file, in natural order, with values as they are typed', () => {
    expect(read(project(SHOP), '{file}={price} <Barcode value="{sku}" />')).toMatchObject({
      texts: ['mug.v2=3', 'pot #1=', 'tea-9=2.50', 'tea-10=1.10'],
      values: ['009', '010', '008', '007'],
      diagnostics: [],
    })
  })

  test("starts a picture's path at its file, and the template's own at the document", () => {
    const files = project(SHOP)
    expect(pictures(read(files, '![]({photo})'))).toEqual([
      '../a b.png',
      '../products/pot %231/pot.png',
      '/tea.png',
      '../products/tea.png',
    ])
    expect(pictures(read(files, '![](img/{sku}.png)'))[0]).toBe('img/009.png')
  })

  test('is a dependency, and so are its files', () => {
    const files = project(SHOP)
    read(files, '{sku}')
    const paths = ['products', 'products/tea-10.md', 'products/pot #1'].map((name) =>
      join(files.root, name),
    )
    expect([...files.dependencies]).toEqual(expect.arrayContaining(paths))
  })

  test('leaves out the document itself, and names what else it leaves out', () => {
    const contents = {
      'docs/page.md': '---\nsku: P\n---',
      'docs/a.yaml': 'sku: A',
      'docs/README.md': 'Hello',
      'docs/c.md': 'sku: C',
      'docs/old/b.json': '{}',
    }
    expect(fill({}, 'src=. value=sku', '', { files: project(contents) })).toMatchObject({
      codes: ['unread-files', 'unread-files'],
      errors: [
        expect.stringContaining('"old" are not read'),
        expect.stringContaining('from "c.md", for'),
      ],
    })
    const accepting = fill({}, 'src=. value=sku accept=unread-files', '', {
      files: project(contents),
    })
    expect(accepting).toMatchObject({ values: ['A'], diagnostics: [] })
  })

  test('leaves out drafts', () => {
    const files = project({
      'products/a.md': '---\nsku: A\n---',
      'products/b.md': '---\nsku: B\ndraft: true\n---',
    })
    expect(read(files, '{sku}')).toMatchObject({ texts: ['A'], codes: ['left-out'] })
  })

  test('names a tab in frontmatter', () => {
    const files = project({ 'products/a.md': '---\nsizes:\n\t- S\n---' })
    expect(read(files, '{sku}').errors[0]).toContain('line 3 is indented with a tab')
  })

  test('gives a row for each entry of a list in its files', () => {
    const files = project({ 'products/a.yaml': 'photo: a.png\nsizes: [{sku: S}, {sku: M}]' })
    const result = read(files, '![]({photo}){file} {sku}', 'rows=sizes')
    expect(result.texts).toEqual(['a S', 'a M'])
    expect(pictures(result)).toEqual(['../products/a.png', '../products/a.png'])
  })

  test('lets a field called file win', () => {
    expect(read(project({ 'products/a.yaml': 'File: a.pdf' }), '{file}').texts).toEqual(['a.pdf'])
  })

  test.each([
    ['b.md', '---\nname: B\n---', /^\.\.\/products\/, b\.md, column sku: The cell is empty/],
    ['b.md', '---\nsku: a: b\n---', /b\.md: The frontmatter in line 2 is not valid YAML/],
    ['b.json', '[{"sku":"B"}]', /b\.json: In a folder, a file is one record/],
    ['b.json', '{"sku":}', /b\.json: It is not valid JSON/],
    ['b.yaml', 'sku: A', /same barcode: rows a\.yaml and b\.yaml/],
  ])('names %s for %j', (name, content, message) => {
    const files = project({ 'products/a.yaml': 'sku: A', [`products/${name}`]: content })
    expect(read(files, '', 'value=sku').diagnostics).toMatchObject([
      { message: expect.stringMatching(message) },
    ])
  })

  test('without rows is refused, and so is a link that leaves the project', () => {
    const files = project({ 'products/a.png': '' })
    expect(read(files, '{sku}').errors[0]).toContain('no JSON or YAML file')
    symlinkSync(
      join(project({ 'a.yaml': 'sku: A' }).root, 'a.yaml'),
      join(files.root, 'products/a.yaml'),
    )
    expect(read(files, '{sku}').codes).toEqual(['outside-root'])
  })
})

describe("a content collection's entries", () => {
  const image = (name: string) =>
    Object.defineProperty(
      { src: `/_astro/${name}.1a2b.png`, width: 9, height: 9, format: 'png' },
      'fsPath',
      { value: `/site/src/${name}.png` },
    )
  const data = {
    sku: '007',
    photo: image('tea #1'),
    gallery: [image('a'), image('b')],
    plain: './plain.png',
    brand: { collection: 'brands', id: 'acme' },
    best: new Date('2027-03-04'),
  }
  const rows = [
    { id: 'tea', collection: 'products', filePath: 'src/products/tea.md', body: 'Green', data },
  ]
  const draw = (body: string, options = {}) =>
    fill({}, '', body, { rows, files: new ProjectFiles({ root: '/site', ...options }) })

  test('have their data for cells', () => {
    expect(
      draw('{id} {file} {sku} {data.sku} {body} {brand} {best:yymmdd} {photo.width}').texts,
    ).toEqual(['tea tea 007 007 Green acme 270304 9'])
    expect(draw('{sku:url} {brand:EUR}').errors[0]).toMatch(/^rows, tea, column brand: /)
  })

  test('have pictures by their files', () => {
    const body = '![]({photo}) ![]({gallery}) ![]({gallery.1}) ![]({plain})'
    expect(pictures(draw(body))).toEqual([
      './src/tea %231.png',
      './src/a.png',
      './src/b.png',
      './src/products/plain.png',
    ])
  })

  test('keep the codes that Astro has read as numbers', () => {
    const files = project({ 'tea.md': '---\nsku: 000123\ncents: 4.5\n---\n' })
    const entry = {
      id: 'tea',
      collection: 'teas',
      filePath: 'tea.md',
      data: { sku: 83, cents: 450 },
    }
    expect(fill({}, '', '{sku} {cents}', { rows: [entry], files }).texts).toEqual(['000123 450'])
  })
})

test('records may hold what a database or a library gives', () => {
  const record = {
    link: new URL('https://example.com/a'),
    price: { digits: [4, 5], toJSON: () => '4.5' },
    tags: new Set(['a', 'b']),
    size: new Map([['cm', 12n]]),
    save() {},
  }
  const { texts } = fill({}, '', '{link} {price:0.00} {tags} {size.cm}', {
    rows: [{ toJSON: () => record }],
  })
  expect(texts).toEqual(['https://example.com/a 4.50 a, b 12'])
})
