import { once } from 'node:events'
import { get } from 'node:http'
import { Server } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratch } from '../../../../test/support/scratch.ts'
import { startServer } from './index.ts'

async function serve(options) {
  const server = await startServer(options)
  onTestFinished(server.close)
  const { host: own, port } = new URL(server.origin)
  return async (path, host = own) => {
    const [response] = await once(
      get({ host: '127.0.0.1', port, path, headers: { host } }),
      'response',
    )
    const body = String(Buffer.concat(await response.toArray()))
    return { status: response.statusCode, type: response.headers['content-type'], body }
  }
}

const echo = (path) => ({ name: 'a.html', content: [path] })

test('a server for the user answers only as localhost', async () => {
  const ask = await serve({ answer: echo, port: 0 })
  expect(await ask('/a%20%23%C3%A9?x')).toEqual({
    status: 200,
    type: 'text/html; charset=utf-8',
    body: '/a #é',
  })
  for (const host of ['example.com', 'localhost.example.com'])
    expect((await ask('/', host)).status).toBe(403)
})

test('it listens on the loopback address alone', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen')
  onTestFinished(() => listen.mockRestore())
  await serve({ answer: echo, port: 0 })
  expect(listen.mock.contexts[0].address().address).toBe('127.0.0.1')
})

test('a server for our own Chrome answers only to its secret name', async () => {
  const ask = await serve({ answer: echo })
  expect((await ask('/')).status).toBe(200)
  expect((await ask('/', 'localhost')).status).toBe(403)
})

test('a file has the type of its ending, and one that is gone or fails has its status', async () => {
  const folder = scratch({ 'a.css': 'p{}' })
  const ask = await serve({
    answer(path) {
      if (path === '/fails') throw new Error('No.')
      return { name: path, content: { copyOf: join(folder, path) } }
    },
  })
  expect(await ask('/a.css')).toEqual({ status: 200, type: 'text/css', body: 'p{}' })
  expect((await ask('/b.css')).status).toBe(404)
  expect(await ask('/fails')).toMatchObject({ status: 500, body: 'No.' })
})
