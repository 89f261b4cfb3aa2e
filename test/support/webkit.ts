// WebKitGTK behind the few methods of Puppeteer that the rendering tests use.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

/** Debian's own Python, which has the GTK bindings whatever else is on the PATH. */
const PYTHON = '/usr/bin/python3'
const PAPERS = { A4: ['210mm', '297mm'], A5: ['148mm', '210mm'], Letter: ['215.9mm', '279.4mm'] }

const ENVIRONMENT = {
  GDK_BACKEND: 'x11',
  GTK_PRINT_BACKENDS: 'file',
  GIO_USE_PROXY_RESOLVER: 'dummy',
  GSETTINGS_BACKEND: 'memory',
  LC_ALL: 'C.UTF-8',
  NO_AT_BRIDGE: '1',
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
}

/** The display ends with its last client, and that with its input: nothing outlives the tests. */
async function startDisplay() {
  const flags = [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '2400x1800x24',
    '-nolisten',
    'tcp',
    '-terminate',
  ]
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] })
  await once(server, 'spawn').catch(() => {
    throw new Error('Xvfb is not installed: run npm test')
  })
  const [number] = await once(createInterface(server.stdout), 'line')
  server.unref()
  return `:${number}`
}

/** GTK takes its pixel ratio at start-up, and only a whole one. */
async function startView(ratio: number) {
  if (!Number.isInteger(ratio)) throw new Error(`WebKitGTK has no pixel ratio of ${ratio}`)
  const display = await startDisplay()
  const child = spawn(PYTHON, [join(import.meta.dirname, 'webkit.py')], {
    env: { ...process.env, ...ENVIRONMENT, DISPLAY: display, GDK_SCALE: String(ratio) },
  })
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  const closed = once(child, 'exit')
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]()
  return {
    async send(command: string, details: object) {
      child.stdin.write(`${JSON.stringify([command, details])}\n`)
      const { value: line, done } = await answers.next()
      if (done) throw new Error(`WebKitGTK has stopped. Is it installed? Run npm test.\n${log}`)
      const { value, error } = JSON.parse(line)
      if (error) throw new Error(error)
      return value
    },
    async stop() {
      child.stdin.end()
      await closed
    },
  }
}

/** Starts WebKitGTK. It has one tab, so a page lasts until the next one is opened. */
export function launchWebKit() {
  const folder = mkdtempSync(join(tmpdir(), 'quietzone-webkit-'))
  const views = new Map()
  let view

  async function produce(command: string, details: object) {
    const path = join(folder, command)
    rmSync(path, { force: true })
    await view.send(command, { path, ...details })
    return readFileSync(path)
  }

  async function run(call: string) {
    const body = `return JSON.stringify({ value: await ${call} })`
    return JSON.parse(await view.send('evaluate', { body })).value
  }

  function newPage() {
    let screen = { width: 800, height: 600, deviceScaleFactor: 1, zoom: 1, leastFont: 0 }
    return {
      /** `zoom` is the reader's page zoom, and `leastFont` their minimum font size in px. */
      setViewport: (viewport) => void (screen = { ...screen, ...viewport }),
      async goto(url: string) {
        const { deviceScaleFactor, ...rest } = screen
        view = views.get(deviceScaleFactor) ?? (await startView(deviceScaleFactor))
        views.set(deviceScaleFactor, view)
        await view.send('open', { url, ...rest })
        await run(`new Promise(function sized(done) {
          if (Math.abs(innerWidth - ${screen.width / screen.zoom}) > 1) setTimeout(sized, 10, done)
          else done(document.body.offsetWidth)
        })`)
      },
      evaluate: (script, ...values) => run(`(${script})(...${JSON.stringify(values)})`),
      $eval: (selector, script) =>
        run(`(${script})(document.querySelector(${JSON.stringify(selector)}))`),
      $$eval: (selector, script) =>
        run(`(${script})([...document.querySelectorAll(${JSON.stringify(selector)})])`),
      /** Pixels of a screenshot to a CSS pixel. Unlike `devicePixelRatio`, it counts the zoom. */
      pixelRatio: () => screen.deviceScaleFactor * screen.zoom,
      screenshot: ({ fullPage = false } = {}) => produce('screenshot', { fullPage }),
      /** `dialogMargin` is in mm, or `null` for what the print dialog offers. */
      pdf({ format = 'Letter', dialogMargin = 0, ...size } = {}) {
        const sides = size.width ? [size.width, size.height] : PAPERS[format]
        const [width, height] = sides.map(Number.parseFloat)
        return produce('print', { width, height, margin: dialogMargin })
      },
      close() {},
    }
  }

  async function close() {
    await Promise.all([...views.values()].map((one) => one.stop()))
    rmSync(folder, { recursive: true })
  }

  return { newPage, close }
}
