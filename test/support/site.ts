// Runs the real hosts, each in a process of its own, on a project that has the built package.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { ROOT, scratch, writeFiles, type Files } from './scratch.ts'

/** The folder whose node_modules has the hosts. scripts/older-hosts.mjs points it at others. */
const HOSTS = process.env.QUIETZONE_HOSTS ?? join(ROOT, 'test')

/** The test runner's variables would put a host in test mode. No host may call home. */
const ENV = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  WRANGLER_SEND_METRICS: 'false',
  NO_UPDATE_NOTIFIER: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
}

function manifest(name: string, project = HOSTS) {
  return JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'), 'utf8'))
}

export const majorOf = (name: string) => parseInt(manifest(name).version)

/** Astro looks through a project's dependencies for those that it has to bundle. */
export function manifestWith(...names: string[]) {
  const dependencies = Object.fromEntries(['quietzone', ...names].map((name) => [name, '*']))
  return JSON.stringify({ type: 'module', dependencies })
}

export function site(files: Files) {
  return scratch({ 'package.json': manifestWith(), ...files }, join(HOSTS, 'scratch'))
}

/** The set-up that the manual gives for a host, as a file under the name in its first line. */
export function manualSetUp(heading: string, change = (code: string) => code) {
  const section = read(ROOT, 'docs/hosts.md').split(`\n## ${heading}\n`)[1]
  const [, name, code] = /```js\n\/\/ (\S+)\n([^]*?)```/.exec(section)
  return { [name]: change(code) }
}

/** The first sample below a heading of the manual that has `start` near its beginning. */
export function manualSample(heading: string, start = '', page = 'hosts') {
  const section = read(ROOT, `docs/${page}.md`).split(`# ${heading}\n`)[1]
  const samples = Array.from(section.matchAll(/^```\w+\n([^]*?)^```/gm), ([, code]) => code)
  return samples.find((code) => code.slice(0, 60).includes(start))
}

function binOf(host: string, installed = HOSTS) {
  const { bin } = manifest(host, installed)
  return join(installed, 'node_modules', host, bin[host] ?? Object.values(bin)[0])
}

/** Runs a host's command in `folder`. `installed` is the project that has the host. */
export function run(folder: string, [host, ...args]: string[], installed = HOSTS) {
  const bin = binOf(host, installed)
  return new Promise<{ ok: boolean; log: string }>((resolve) => {
    execFile(process.execPath, [bin, ...args], { cwd: folder, env: ENV }, (error, out, err) =>
      resolve({ ok: !error, log: stripVTControlCharacters(out + err) }),
    )
  })
}

/** As `run`, but the command must succeed. Gives its log. */
export async function build(...command: Parameters<typeof run>) {
  const { ok, log } = await run(...command)
  if (!ok) throw new Error(log)
  return log
}

const SERVERS = {
  astro: `const { address } = await (await import('astro')).dev({ server })
    process.send(address.port)`,
  vite: `const vite = await (await (await import('vite')).createServer({ server })).listen()
    process.send(vite.httpServer.address().port)`,
  vitepress: `const vite = await (await (await import('vitepress')).createServer('.', server)).listen()
    process.send(vite.httpServer.address().port)`,
}

/** Ends a detached process, and those that it has started. */
function stop(child) {
  if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL')
}

/** Starts a host's dev server on a free loopback port. */
export async function devServer(folder: string, host: keyof typeof SERVERS) {
  writeFiles(folder, { 'serve.mjs': `const server = { host: '127.0.0.1' }\n${SERVERS[host]}` })
  const child = spawn(process.execPath, ['serve.mjs'], {
    cwd: folder,
    env: ENV,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    detached: true,
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  const exited = once(child, 'exit')
  const [port] = await Promise.race([once(child, 'message'), exited])
  if (child.exitCode !== null) throw new Error(log)
  return {
    url: `http://127.0.0.1:${port}/`,
    close() {
      stop(child)
      return exited
    },
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Starts a host's command that keeps running, and stops it and its children after the test. */
export function start(folder: string, [host, ...args]: string[]) {
  const options = { cwd: folder, env: ENV, detached: true }
  const child = spawn(process.execPath, [binOf(host), ...args], options)
  const running = { log: '' }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => (running.log += stripVTControlCharacters(String(text))))
  }
  onTestFinished(() => stop(child))
  return running
}

/** Every file under a folder, by its relative path. */
export function listFiles(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
}

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8')

/** `line:column code` for each diagnostic about `file` in a log, once each. */
export function faultsIn(log: string, file: string) {
  const lines = log.matchAll(/([\w-]+\.\w+):(\d+:\d+): (?:warning|error): .* \[([\w-]+)\]/g)
  const own = [...lines].filter(([, name]) => name === file)
  return [...new Set(own.map(([, , place, code]) => `${place} ${code}`))]
}

export function expectHashedFonts(folder: string) {
  const files = listFiles(folder)
  for (const type of ['woff2', 'woff']) {
    const hashed = new RegExp(String.raw`quietzone-bars[.-][\w-]{8}\.${type}$`)
    expect(files).toContainEqual(expect.stringMatching(hashed))
  }
  expect(files.filter((file) => file.endsWith('.wasm'))).toEqual([])
}
