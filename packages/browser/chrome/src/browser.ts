// Starts Chrome without a window, and takes it down again.
import { mkdtempSync, readFileSync, readlinkSync, rmdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Launcher } from 'chrome-launcher'
import { Connection } from './connection.ts'
import { ChromeError } from './error.ts'
import { findChrome } from './find.ts'
import { Tab } from './tab.ts'

export interface LaunchOptions {
  /** `false` runs Chrome without its sandbox, as does the variable `QUIETZONE_NO_SANDBOX`. */
  sandbox?: boolean | undefined
  flags?: readonly string[]
}

/** In ms. */
const START_TIME = 120_000
const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-startup-window',
  '--disable-gpu',
  '--disable-quic',
  '--disable-breakpad',
  '--disable-dev-shm-usage',
  '--force-color-profile=srgb',
  '--hide-scrollbars',
]
/** Even unseen, a window draws its own controls as web pages, and each page gets a new process. */
const NEEDLESS_FEATURES = [
  'BackForwardCache',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'RenderDocument',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
]
/** The line that Chrome ends with where it may not make a sandbox. */
const SANDBOX_FAULT = /^.*(?:FATAL|ERROR).*(?:sandbox|zygote).*|^.*new namespace.*/im

/** Chrome heeds only one list of features, so ours joins the launcher's. */
function usualFlags(): string[] {
  return Launcher.defaultFlags().map((flag) =>
    flag.startsWith('--disable-features=') ? [flag, ...NEEDLESS_FEATURES].join() : flag,
  )
}

function sandboxFlags({ sandbox = true }: LaunchOptions): string[] {
  // Chrome refuses to start as root with its sandbox on.
  const isOn = sandbox && !process.env.QUIETZONE_NO_SANDBOX && process.getuid?.() !== 0
  return isOn ? [] : ['--no-sandbox']
}

/** Of a line in Chrome's log. */
function firstSentence(line: string): string {
  const [sentence = ''] = line.replace(/^\[.*?\] */, '').split(/[.!](?: |$)/)
  return sentence.trim()
}

/** Except on Windows, Chrome makes a temporary folder for a socket, and leaves it if it is killed. */
function removeSocketFolder(profile: string): void {
  try {
    const folder = dirname(readlinkSync(join(profile, 'SingletonSocket')))
    for (const name of ['SingletonSocket', 'SingletonCookie'])
      rmSync(join(folder, name), { force: true })
    rmdirSync(folder)
  } catch {
    // There is none, or it holds more than is Chrome's.
  }
}

export class Browser {
  readonly #path: string
  readonly #profile = mkdtempSync(join(tmpdir(), 'quietzone-profile-'))
  readonly #launcher: Launcher
  readonly #close = (): void => this.close()
  #connection!: Connection
  #hasStarted = false

  /** @throws {ChromeError} */
  static async launch(options: LaunchOptions = {}): Promise<Browser> {
    const path = findChrome()
    if (path instanceof ChromeError) throw path
    const browser = new Browser(path, options)
    try {
      await browser.#start()
      return browser
    } catch (error) {
      browser.close()
      throw error
    }
  }

  private constructor(path: string, options: LaunchOptions) {
    const flags = [...FLAGS, ...sandboxFlags(options), ...(options.flags ?? [])]
    // Under WSL the launcher gives a path of Windows, which a Chrome for Linux would make a folder
    // of in the project. Of two such flags, the last counts.
    if (!/\.exe$/i.test(path)) flags.push(`--user-data-dir=${this.#profile}`)
    this.#path = path
    this.#launcher = new Launcher({
      chromePath: path,
      userDataDir: this.#profile,
      // Left to itself, the launcher also turns off the sandbox that needs no user namespaces.
      ignoreDefaultFlags: true,
      chromeFlags: [...usualFlags(), ...flags],
      startingUrl: '--no-first-run',
    })
    process.on('exit', this.#close)
  }

  /** A call that the tab has not answered after `patience` ms fails. By default it may take any time. */
  async newTab(patience?: number): Promise<Tab> {
    const browser = this.#connection.session()
    // A tab that is behind another in its window is not painted.
    const target = await browser.send('Target.createTarget', {
      url: 'about:blank',
      newWindow: true,
    })
    const { sessionId } = await browser.send('Target.attachToTarget', { ...target, flatten: true })
    const session = this.#connection.session(sessionId, patience)
    session.on('Inspector.targetCrashed', () => {
      const message = 'The page crashed in Chrome, which may have run out of memory.'
      this.#connection.fail(new ChromeError(message))
    })
    await session.send('Page.enable')
    return new Tab(session, () => browser.send('Target.closeTarget', target))
  }

  close(): void {
    process.off('exit', this.#close)
    this.#launcher.kill()
    try {
      removeSocketFolder(this.#profile)
      rmSync(this.#profile, { recursive: true, force: true, maxRetries: 5 })
    } catch {
      // A profile that stays in the temporary folder is no reason to lose the work.
    }
  }

  async #start(): Promise<void> {
    const launcher = this.#launcher
    // Node reports a program that cannot be run in the next tick, before `launch` has settled.
    const launched = launcher.launch()
    const fail = (cause?: string): void => this.#connection.fail(this.#explain(cause))
    const { incoming, outgoing } = launcher.remoteDebuggingPipes!
    this.#connection = new Connection(incoming, outgoing)
    launcher.chromeProcess!.on('error', ({ message }) => fail(message)).on('exit', () => fail())
    const timer = setTimeout(() => fail('it does not answer'), START_TIME)
    try {
      await launched
      await this.#connection.session().send('Browser.getVersion')
      this.#hasStarted = true
    } finally {
      clearTimeout(timer)
    }
  }

  #log(): string {
    try {
      return readFileSync(join(this.#profile, 'chrome-err.log'), 'utf8').trim()
    } catch {
      return ''
    }
  }

  #explain(cause: string | undefined): ChromeError {
    const log = this.#log()
    const [sandboxFault] = (!this.#hasStarted && SANDBOX_FAULT.exec(log)) || []
    if (sandboxFault) {
      return new ChromeError(
        `${this.#path} cannot start its sandbox (${firstSentence(sandboxFault)}). Containers and recent ` +
          'Ubuntu forbid the user namespaces that it needs. Allow those or, if you trust the ' +
          'pages, go without: give the command --no-sandbox, or set QUIETZONE_NO_SANDBOX=1.',
      )
    }
    const said = cause ?? (firstSentence(log.split('\n').at(-1)!) || 'it gave no reason')
    return new ChromeError(
      `${this.#path} ${this.#hasStarted ? 'ended early' : 'did not start'} (${said}). Set ` +
        'CHROME_PATH to another Chrome or Chromium.',
    )
  }
}
