import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { ProjectFiles } from '@quietzone/project'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { scratch } from '../../../../test/support/scratch.ts'
import { Pictures, withWebPictures } from './pictures.ts'
import { downloadAll } from './worker/download.ts'

const SVG = '<svg viewBox="0 0 2 1"><path d="M0 0h1v1z"/></svg>'
let requests = []
let isDown = false
let open = 0
let mostOpen = 0

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, base)
  requests.push(request)
  if (isDown || pathname === '/missing') return response.writeHead(isDown ? 503 : 404).end()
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
  if (request.headers['if-modified-since']) return response.writeHead(304).end()
  mostOpen = Math.max(mostOpen, ++open)
  setTimeout(() => response.end(SVG, () => open--), 20)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const base = `http://127.0.0.1:${server.address().port}`

afterAll(() => server.close().closeAllConnections())
beforeEach(() => {
  requests = []
  isDown = false
})

const project = () => scratch({ 'node_modules/.keep': '' })
const cacheOf = (root) => join(root, 'node_modules/.cache/quietzone/pictures')

async function build(root, addresses, use = 'print', offline = false) {
  const files = new ProjectFiles({ root, offline })
  return withWebPictures(files, () => {
    const pictures = new Pictures(files.from({}), use)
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

test('an old copy is checked, and serves if that fails; an unused one is removed', async () => {
  const root = project()
  await build(root, [`${base}/a.svg`])
  const [copy, unused] = [...readdirSync(cacheOf(root)), 'unused'].map((name) =>
    join(cacheOf(root), name),
  )
  writeFileSync(unused, '')
  for (const path of [copy, unused]) utimesSync(path, 1e9, 1e9)
  for (isDown of [true, false, false]) {
    expect(await build(root, [`${base}/a.svg`])).toMatchObject([{ width: 2 }])
  }
  const since = requests.map(({ headers }) => headers['if-modified-since'])
  expect(since).toEqual([undefined, ...Array(2).fill('Sun, 09 Sep 2001 01:46:40 GMT')])
  expect(existsSync(unused)).toBe(false)
})

test('a redirect is followed, without its cookie', async () => {
  expect(await build(project(), [`${base}/to?a=/b.svg`])).toMatchObject([{ width: 2 }])
  expect(requests.map(({ headers }) => headers.cookie)).toEqual([undefined, undefined])
})

const withPassword = base.replace('//', '//ann:secret@')

test.each([
  ['404 Not Found', `${base}/missing`, 1],
  ['is not a PNG', `${base}/page`, 1],
  ['the connection failed', `${base}/cut`, 1],
  ['more than 5 times', `${base}/loop`, 6],
  ['not http or https', `${base}/to?a=data:image/svg%2Bxml,a`, 1],
  ['leads to an address that has a user name', `${base}/to?a=${withPassword}/a.svg`, 1],
  [
    `"${base.replace('//', '//…@')}/a" could not be fetched: its address has a`,
    `${withPassword}/a`,
    0,
  ],
  ['is not valid', 'http://[', 0],
])('a failure is a warning, and is not kept: %s', async (cause, address, asked) => {
  const root = project()
  const [{ warning, parts }] = await build(root, [address])
  expect(warning).toContain(cause)
  expect([parts, requests.length, readdirSync(cacheOf(root))]).toEqual([undefined, asked, []])
})

test('for a page or an editor, nothing is fetched or written', async () => {
  const root = project()
  for (const mode of [['page'], ['print', true]]) {
    expect(await build(root, [`${base}/a.svg`], ...mode)).toEqual([{ width: 1, height: 1 }])
  }
  expect([requests, existsSync(cacheOf(root))]).toEqual([[], false])
})

async function failuresOf(routes, limits) {
  const folder = scratch({})
  const downloads = routes.map((route, at) => ({
    address: base + route,
    path: join(folder, `${at}`),
  }))
  const all = { bytes: 1e5, silence: 20, whole: 20, ...limits }
  const failures = await downloadAll({ downloads, limits: all }, () => {})
  const kept = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))
  return [...failures.values(), ...kept]
}

test.each([
  ['/endless?n=50000', {}, 'it is larger than the limit of 0.1 MB'],
  ['/endless?n=1', { whole: 0.1 }, 'it took longer than the limit of 0.1 seconds'],
  ['/silent', { silence: 0.05 }, 'the server was silent for 0.05 seconds'],
])('%s is given up', async (route, limits, cause) => {
  expect(await failuresOf([route], limits)).toEqual([cause])
})

test('a server that never answers is not waited for again and again', async () => {
  const routes = Array.from({ length: 500 }, (_, index) => `/silent?${index}`)
  expect(await failuresOf(routes, { silence: 0.05 })).toHaveLength(500)
  expect(requests.length).toBeLessThan(20)
})
