import { truncateSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { bytesAt } from './address.ts'
import { ProjectFiles } from './files.ts'
import { inlineLogo } from './logo.ts'

const outer = scratch({
  'site/guide/a b.png': 'beside',
  'site/public/green.png': 'public',
  'site/public/docs/deep.png': 'deep',
  'site/big.png': '',
  'site/huge.png': '',
  'site-other/a.csv': 'other',
})
const root = join(outer, 'site')
const file = join(root, 'guide/page.md')
truncateSync(join(root, 'big.png'), 1_000_001)
truncateSync(join(root, 'huge.png'), 50_000_001)

const project = (more = {}) => new ProjectFiles({ root, file, ...more })

describe('a path', () => {
  test('starts at the folder, or beside the document, or at the root', () => {
    expect(project().resolve('a')).toBe(join(root, 'guide/a'))
    expect(project().from({}).resolve('a')).toBe(join(root, 'a'))
    expect(project({ folder: join(root, 'public') }).resolve('a')).toBe(join(root, 'public/a'))
  })

  test.each(['../../site-other/a.csv', '../../site-other/none.csv'])(
    '%s is outside the root until its folder is allowed',
    (given) => {
      const files = project()
      expect(() => files.read(given)).toThrow(expect.objectContaining({ code: 'outside-root' }))
      expect(files.dependencies.size).toBe(0)
      expect(project({ allow: ['../site-other'] }).resolve(given)).toBe(join(root, 'guide', given))
    },
  )

  test.each(['data_items.csv', ...(sep === '/' ? ['data\\_items.csv'] : [])])(
    '%s is told to have been written with a backslash',
    (given) => {
      const files = new ProjectFiles({ root: scratch({ 'data/_items.csv': '' }) })
      expect(() => files.read(given)).toThrow(/"data\/_items.csv" is there.*backslash/)
      expect(() => files.read('data_other.csv')).toThrow('There is no such file')
    },
  )

  test('is a dependency even if it is missing, from whichever origin', () => {
    const files = project()
    expect(() => files.from({}).read('none.csv')).toThrow('There is no such file')
    expect([...files.dependencies]).toEqual([join(root, 'none.csv')])
  })

  test.each([
    ['../huge.png', 'The font is 51 MB, more than the limit of 50 MB'],
    ['../public', 'The font was not found'],
    ['a b.png/below', 'The font was not found'],
  ])('%s is refused', (given, message) => {
    expect(() => project().read(given, 'The font')).toThrow(message)
  })

  test("gives an editor's text before the saved one", () => {
    const unsaved = (path) => (path.endsWith('new.csv') ? 'typed' : undefined)
    expect(String(project({ unsaved }).read('new.csv'))).toBe('typed')
    expect(String(project({ unsaved }).read('a b.png'))).toBe('beside')
  })
})

describe("a picture's address", () => {
  const onSite = project({ site: { base: '/docs' } })

  test.each([
    ['./a%20b.png?v=2#top', 'beside'],
    ['/green.png', 'public'],
    ['/docs/green.png', 'public'],
    ['/docs/deep.png', 'deep'],
    [join(root, 'guide/a b.png'), 'beside'],
  ])('%s on a site is the file that holds "%s"', (address, content) => {
    expect(String(onSite.read(onSite.findPicture(address)))).toBe(content)
  })

  test.each([
    ['/none.png', `was not found at ${join(root, 'public/none.png')}`],
    ['/../../site-other/a.csv', 'outside the project root'],
    ['https://example.com/a.png', 'is on the web'],
  ])('%s gives the reason, and does not throw', (address, reason) => {
    expect(onSite.findPicture(address).message).toContain(reason)
  })

  test('that begins with a slash is a path where there is no site', () => {
    expect(project().findPicture('/green.png').code).toBe('outside-root')
  })
})

test.each([
  ['data:image/png;base64,aW5saW5l', 'inline'],
  ['data:image/svg+xml,%3Csvg%3Eé', '<svg>é'],
])('%s holds "%s"', (address, content) => {
  expect(String(bytesAt(address))).toBe(content)
})

test('a logo goes into a data: address, up to 1 MB', () => {
  const png = readFileSync(join(import.meta.dirname, 'pictures/fixtures/whole.png'))
  const own = scratch({ 'a b.png': Buffer.concat([png, Buffer.from('Ann')]) })
  expect(inlineLogo('a b.png', new ProjectFiles({ root: own }))).toMatch(
    /^data:image\/png;base64,iVBOR/,
  )
  expect(bytesAt(inlineLogo('a b.png', new ProjectFiles({ root: own }))).includes('Ann')).toBe(
    false,
  )
  expect(() => inlineLogo('a b.png', project())).toThrow('is not in a format that browsers show')
  expect(inlineLogo('/green.png', project())).toBe('/green.png')
  expect(() => inlineLogo('../big.png', project())).toThrow('over 1 MB')
  expect(() => inlineLogo('page.md', project())).toThrow('is not a picture')
})

test('an emitted file has a plain name, in a folder for its origin and page', () => {
  const files = project({ site: { emit: (path) => path } })
  const emit = (...origin) => files.emit('../a b#.pdf', new Uint8Array(), ...origin)
  expect(emit(file)).toMatch(/^quietzone\/[\da-f]{8}\/a-b-\.pdf$/)
  expect(new Set([emit(file), emit(file), emit(file, 'de/'), emit(`${file}x`)]).size).toBe(3)
})
