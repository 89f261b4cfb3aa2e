import dns from 'node:dns'
import { once } from 'node:events'
import { existsSync, readdirSync, utimesSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { ProjectFiles } from '@quietzone/project'
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { PictureStore, withWebPictures } from './pictures.ts'
import { downloadAll } from './worker/download.ts'
import { isPrivateHost } from './worker/private-network.ts'

// This computer's own proxy must not be asked.
for (const name of ['http_proxy', 'https_proxy', 'no_proxy']) vi.stubEnv(name, '')

const SVG = '<svg viewBox="0 0 2 1"><path d="M0 0h1v1z"/></svg>'
let requests = []
/** The answers to come, before the usual ones. */
let script = []
let open = 0
let mostOpen = 0

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, base)
  requests.push(request)
  if (script.length > 0) {
    const [status, headers, body] = script.shift()
    return status === 'reset' ? response.destroy() : response.writeHead(status, headers).end(body)
  }
  if (pathname === '/missing') return response.writeHead(404).end()
  if (pathname === '/silent') return
  if (pathname === '/page') return response.end('<!doctype html><p>Sign in')
  if (pathname === '/loop') return response.writeHead(302, { location: '/loop' }).end()
  if (pathname === '/to') {
    return response.writeHead(302, { location: searchParams.get('a'), 'set-cookie': 'a=b' }).end()
  }
  if (pathname === '/cut') {
    return response.writeHead(200, { 'content-length': 99 }).write('<', () => response.destroy())
  }
  if (pathname === '/endless') {
    const timer = setInterval(() => response.write(' '.repeat(searchParams.get('n'))), 5)
    return response.on('close', () => clearInterval(timer))
  }
  mostOpen = Math.max(mostOpen, ++open)
  setTimeout(() => response.end(SVG, () => open--), 20)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const base = `http://127.0.0.1:${server.address().port}`

afterAll(() => server.close().closeAllConnections())
beforeEach(() => {
  requests = []
  script = []
})

const project = () => scratch({ 'node_modules/.keep': '' })
const cacheOf = (root) => join(root, 'node_modules/.cache/quietzone/pictures')

async function build(root, addresses, { use = 'print', ...options } = {}) {
  const files = new ProjectFiles({ root, allow: [base], ...options })
  return withWebPictures(files, () => {
    const pictures = new PictureStore(files.from({}), use)
    return addresses.map((address) => pictures.get(address))
  })
}

test('pictures are fetched once each, a few at a time, and kept for the next build', async () => {
  const root = project()
  const addresses = Array.from({ length: 30 }, (_, index) => `${base}/${index % 15}.svg`)
  for (const picture of [...(await build(root, addresses)), ...(await build(root, addresses))]) {
    expect(picture).toMatchObject({ width: 2, height: 1, parts: [{}] })
  }
  expect(requests).toHaveLength(15)
  expect(mostOpen).toBeGreaterThan(1)
  expect(mostOpen).toBeLessThanOrEqual(6)
})

describe('a copy', () => {
  const DATE = 'Sun, 09 Sep 2001 01:46:40 GMT'
  const OTHER = SVG.replace('0 0 2 1', '0 0 3 1')
  const again = async (root, ...answers) => {
    script = answers
    return (await build(root, [`${base}/a.svg`]))[0]
  }
  const cached = async (headers = { etag: '"1"', 'last-modified': DATE }) => {
    const root = project()
    await again(root, [200, headers, SVG])
    return root
  }

  test('is checked with its validators', async () => {
    const root = await cached()
    expect(await again(root, [304])).toMatchObject({ width: 2 })
    expect(requests[1].headers).toMatchObject({ 'if-none-match': '"1"', 'if-modified-since': DATE })
    expect(await again(root, [200, {}, OTHER])).toMatchObject({ width: 3 })
  })

  test('is replaced by a picture with an earlier date', async () => {
    const root = await cached({ 'last-modified': DATE })
    const earlier = { 'last-modified': DATE.replace('2001', '1990') }
    expect(await again(root, [304, earlier], [200, earlier, OTHER])).toMatchObject({ width: 3 })
  })

  test('serves while it is fresh, and for a day at most', async () => {
    const root = await cached({ 'cache-control': 'max-age=31536000' })
    expect(await again(root, [200, {}, OTHER])).toMatchObject({ width: 2 })
    const earlier = Date.now() / 1000 - 25 * 3600
    for (const name of readdirSync(cacheOf(root)))
      utimesSync(join(cacheOf(root), name), earlier, earlier)
    expect(await again(root, [200, {}, OTHER])).toMatchObject({ width: 3 })
  })

  test('is not kept against no-store, or after 410', async () => {
    const root = await cached()
    expect(await again(root, [410])).toMatchObject({ notice: { code: 'missing-picture' } })
    expect(readdirSync(cacheOf(root))).toEqual([])
    const picture = await again(root, [200, { 'cache-control': 'no-store' }, OTHER])
    expect([picture.width, readdirSync(cacheOf(root))]).toEqual([3, []])
  })

  test('outlasts a web page in its place, and is said to be stale', async () => {
    const root = await cached()
    const picture = await again(root, [200, {}, '<!doctype html><html><svg></svg>'])
    expect(picture).toMatchObject({ width: 2, notice: { code: 'stale-picture' } })
    expect((await again(root, [304])).notice).toBeUndefined()
  })

  test('is fetched again if it is cut short', async () => {
    const root = await cached({})
    writeFileSync(join(cacheOf(root), readdirSync(cacheOf(root)).sort()[0]), SVG.slice(0, 9))
    expect(await again(root)).toMatchObject({ width: 2, parts: [{}] })
  })

  test('is not there for a build that may not fetch it', async () => {
    const [{ notice, parts }] = await build(await cached({}), [`${base}/a.svg`], { allow: [] })
    expect([notice.code, parts]).toEqual(['private-address', undefined])
  })
})

test('a redirect is followed, without its cookie', async () => {
  expect(await build(project(), [`${base}/to?a=/b.svg`])).toMatchObject([{ width: 2 }])
  expect(requests.map(({ headers }) => headers.cookie)).toEqual([undefined, undefined])
})

const withPassword = base.replace('//', '//ann:secret@')

test.each([
  ['404 Not Found', `${base}/missing`, 1],
  ['a web page', `${base}/page`, 1],
  ['more than 5 times', `${base}/loop`, 6],
  ['not http or https', `${base}/to?a=data:image/svg%2Bxml,a`, 1],
  ['leads to an address that has a user name', `${base}/to?a=${withPassword}/a.svg`, 1],
  [
    `"${base.replace('//', '//…@')}/a" could not be fetched: its address has a`,
    `${withPassword}/a`,
    0,
  ],
  ['is not valid', 'http://[', 0],
])('a failure has its cause, and is not kept: %s', async (cause, address, asked) => {
  const root = project()
  const [{ notice, parts }] = await build(root, [address])
  expect(notice).toEqual({ code: 'missing-picture', message: expect.stringContaining(cause) })
  expect([parts, requests.length, readdirSync(cacheOf(root))]).toEqual([undefined, asked, []])
})

test('for a page or an editor, nothing is fetched or written', async () => {
  const root = project()
  for (const mode of [{ use: 'page' }, { offline: true }]) {
    expect(await build(root, [`${base}/a.svg`], mode)).toEqual([{ width: 1, height: 1 }])
  }
  expect([requests, existsSync(cacheOf(root))]).toEqual([[], false])
})

async function failuresOf(routes, limits, trusted = [base]) {
  const folder = scratch({})
  const downloads = routes.map((route, at) => ({
    address: new URL(route, base).href,
    path: join(folder, `${at}`),
    trusted,
  }))
  const all = { bytes: 1e5, silence: 20, whole: 20, pauses: [0, 0], ...limits }
  const results = await downloadAll({ downloads, limits: all }, () => {})
  return results.flatMap(({ cause }) => cause ?? [])
}

test.each([[[429, { 'retry-after': '1' }]], [[503]], [['reset']]])(
  '%j is tried again',
  async (answer) => {
    script = [answer]
    expect([await failuresOf(['/a.svg']), requests.length]).toEqual([[], 2])
  },
)

test.each([
  [[[503], [503], [503]], 'the server answers 503 Service Unavailable, after 3 tries'],
  [
    [[429, { 'retry-after': '3600' }]],
    'the server answers 429 Too Many Requests, and asks to wait 3600 seconds',
  ],
])('tries are bounded: %j', async (answers, cause) => {
  script = [...answers]
  expect([await failuresOf(['/a.svg']), requests.length]).toEqual([[cause], answers.length])
})

test.each([
  ['/endless?n=50000', {}, 'it is larger than the limit of 0.1 MB'],
  ['/endless?n=1', { whole: 0.1 }, 'it took longer than the limit of 0.1 seconds'],
  ['/cut', {}, expect.stringMatching(/^the connection failed .*, after 3 tries$/)],
  ['/silent', { silence: 0.05 }, 'the server was silent for 0.05 seconds'],
])('%s is given up', async (route, limits, cause) => {
  expect(await failuresOf([route], limits)).toEqual([cause])
})

test('a server that never answers is not waited for again and again', async () => {
  const routes = Array.from({ length: 500 }, (_, index) => `/silent?${index}`)
  expect(await failuresOf(routes, { silence: 0.05 })).toHaveLength(500)
  expect(requests.length).toBeLessThan(20)
})

describe('a private address', () => {
  const byName = base.replace('127.0.0.1', 'localhost')
  const resolving = (...addresses) =>
    vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, done) => {
      done(null, [{ address: addresses.shift() ?? '127.0.0.1', family: 4 }])
    })

  test('is known by its range, with no connection', async () => {
    using _ = resolving()
    const judged = (hosts) =>
      Promise.all(hosts.split(' ').map((host) => isPrivateHost(new URL(`http://${host}`))))
    const inside = '0.0.0.0 10.1.2.3 172.31.0.1 192.168.0.9 100.64.0.1 169.254.1.1 127.9 0x7f000001'
    const inside6 = '[::] [::1] [fd00::1] [fe80::1] [::ffff:10.0.0.1] [64:ff9b::10.0.0.1]'
    expect(await judged(`${inside} ${inside6} nas nas.local photos.test`)).not.toContain(false)
    expect(await judged('172.32.0.1 203.0.113.1 [2001:db8::1]')).not.toContain(true)
  })

  test('is refused from a cell, also after a redirect', async () => {
    expect(await failuresOf(['/a.svg', `${byName}/a.svg`], {}, [])).toEqual([base, byName])
    expect(requests).toEqual([])
    expect(await failuresOf([`/to?a=${byName}/a.svg`])).toEqual([byName])
    expect(requests).toHaveLength(1)
  })

  test('is refused if a name gives it only at the second look', async () => {
    using _ = resolving('203.0.113.1')
    const origin = base.replace('127.0.0.1', 'photos.test')
    expect([await failuresOf([`${origin}/a.svg`]), requests]).toEqual([[origin], []])
  })

  test('is refused behind a proxy, which gets the rest', async () => {
    vi.stubEnv('http_proxy', base)
    const failures = await failuresOf([`${byName}/a.svg`, '/b.svg'])
    vi.stubEnv('http_proxy', '')
    expect([failures, requests.map(({ url }) => url)]).toEqual([[byName], [`${base}/b.svg`]])
  })

  test('is fetched if the document has it, or settles its server', async () => {
    const text = `![](${base}/logo.svg) ![](${base}/photos/{sku}.svg) ![](${base}{path})`
    const root = scratch({ 'node_modules/.keep': '', 'a.md': text })
    const addresses = ['logo', 'photos/A', 'other', 'photos/../B'].map(
      (name) => `${base}/${name}.svg`,
    )
    const pictures = await build(root, addresses, { allow: [], file: join(root, 'a.md') })
    const refused = 'private-address'
    expect(pictures.map(({ notice }) => notice?.code)).toEqual([
      undefined,
      undefined,
      refused,
      refused,
    ])
  })
})
