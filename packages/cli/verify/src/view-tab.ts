// A tab that shows a site's pages at a size and in a colour scheme, and takes pictures of them.
import { setTimeout as sleep } from 'node:timers/promises'
import { RequestLog, type Browser, type Remote, type Tab } from '@quietzone/browser/chrome'
import type { Framing } from './finder.ts'
import { cropped, type Edges, type GreyImage, type SymbolPixels } from './grey-image.ts'
import { readScreenshot } from './screenshot.ts'
import type { ServedSite } from './served-site.ts'

export interface View {
  name: string
  width: number
  /** Device pixels to a CSS pixel. */
  density: number
  scheme: 'light' | 'dark'
}

export interface Screenshot {
  png: Buffer
  symbols: Map<string, SymbolPixels>
}

const DESKTOP = { width: 1280, density: 1 }
const PHONE = { width: 360, density: 2 }

export const VIEWS: readonly View[] = [
  { name: 'desktop light', ...DESKTOP, scheme: 'light' },
  { name: 'phone light', ...PHONE, scheme: 'light' },
  { name: 'phone dark', ...PHONE, scheme: 'dark' },
  { name: 'desktop dark', ...DESKTOP, scheme: 'dark' },
]

/** In CSS pixels. The window is taller than most, so that one picture holds more symbols. */
const HEIGHT = 2400
const SURROUND = 6
/** In ms: after this, a page is looked at as it is. */
const LOAD_TIME = 15_000
/** In ms: after this, a page that does not answer is given up. */
const HANG_TIME = 60_000
const POLL = 10
const AWAITED = /^(Stylesheet|Font|Script|Fetch|XHR)$/

function grown({ left, top, right, bottom }: Edges, by: number): Edges {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by }
}

export class ViewTab {
  readonly #tab: Tab
  readonly requests: RequestLog
  /** What the page's scripts have thrown since it was loaded. */
  thrown: string[] = []
  #view = VIEWS[0]!

  static async open(browser: Browser, site: ServedSite): Promise<ViewTab> {
    const tab = await browser.newTab(HANG_TIME)
    const { session } = tab
    const ignore = (): void => {}
    session.on('Page.javascriptDialogOpening', () => {
      session.send('Page.handleJavaScriptDialog', { accept: true }).catch(ignore)
    })
    session.on('Fetch.requestPaused', ({ requestId, request }) => {
      session
        .send('Fetch.continueRequest', { requestId, url: site.localFor(request.url) })
        .catch(ignore)
    })
    if (site.published) {
      await session.send('Fetch.enable', { patterns: [{ urlPattern: `${site.published}/*` }] })
    }
    await session.send('Runtime.enable')
    return new ViewTab(tab, await RequestLog.follow(session))
  }

  private constructor(tab: Tab, requests: RequestLog) {
    this.#tab = tab
    this.requests = requests
    tab.session.on('Runtime.exceptionThrown', ({ exceptionDetails: { exception, text } }) => {
      this.thrown.push(String(exception?.description ?? exception?.value ?? text).split('\n')[0]!)
    })
  }

  create<Local>(kind: new () => Local): Promise<Remote<Local>> {
    return this.#tab.create(kind)
  }

  close(): Promise<unknown> {
    return this.#tab.close()
  }

  async setView(view: View): Promise<void> {
    const { session } = this.#tab
    this.#view = view
    const metrics = { width: view.width, height: HEIGHT, deviceScaleFactor: view.density }
    await Promise.all([
      session.send('Emulation.setDeviceMetricsOverride', { ...metrics, mobile: false }),
      this.setMedium('screen'),
    ])
  }

  async setMedium(media: 'screen' | 'print'): Promise<void> {
    const features = [
      { name: 'prefers-color-scheme', value: this.#view.scheme },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]
    await this.#tab.session.send('Emulation.setEmulatedMedia', { media, features })
  }

  async load(url: string, hasScripts: boolean): Promise<void> {
    // A theme may remember the scheme of the view before.
    const storage = { origin: new URL(url).origin, storageTypes: 'local_storage,cookies' }
    if (hasScripts) await this.#tab.session.send('Storage.clearDataForOrigin', storage)
    this.requests.clear()
    this.thrown = []
    await this.#tab.open(url)
    const isBusy = (): boolean => this.requests.pending.some(({ type }) => AWAITED.test(type))
    const end = performance.now() + LOAD_TIME
    while ((!(await this.#tab.isLoaded()) || isBusy()) && performance.now() < end) await sleep(POLL)
  }

  /** One picture of all the spots, and each symbol's part of it. */
  async capture({ spots, x, y }: Framing, surround: number = SURROUND): Promise<Screenshot> {
    const { width, density } = this.#view
    const boxes = spots.map((spot) => grown(spot, surround))
    const left = Math.max(0, Math.floor(Math.min(...boxes.map((box) => box.left))))
    const top = Math.max(0, Math.floor(Math.min(...boxes.map((box) => box.top))))
    const right = Math.min(width, Math.ceil(Math.max(...boxes.map((box) => box.right))))
    const bottom = Math.min(HEIGHT, Math.ceil(Math.max(...boxes.map((box) => box.bottom))))
    const size = { width: Math.max(1, right - left), height: Math.max(1, bottom - top) }
    const { data } = await this.#tab.session.send('Page.captureScreenshot', {
      clip: { x: x + left, y: y + top, ...size, scale: 1 },
      optimizeForSpeed: true,
    })
    const png = Buffer.from(data, 'base64')
    const screenshot = readScreenshot(png)
    const partAt = (box: Edges): GreyImage =>
      cropped(screenshot, {
        left: (box.left - left) * density,
        top: (box.top - top) * density,
        right: (box.right - left) * density,
        bottom: (box.bottom - top) * density,
      })
    const symbols = spots.map((spot, index): [string, SymbolPixels] => [
      spot.key,
      { inside: partAt(spot), around: partAt(boxes[index]!) },
    ])
    return { png, symbols: new Map(symbols) }
  }
}
