// Checks every symbol of one page, in each view.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Remote } from '@quietzone/browser/chrome'
import { quote } from '@quietzone/core'
import { VIEWS, type ViewTab, type View } from './view-tab.ts'
import { causeInFiles, causeOnPage, type Cause, type FailedVerdict } from './causes.ts'
import { Inspector } from './inspector.ts'
import { SymbolJudge, type Verdict } from './judge.ts'
import { SymbolFinder, type PageSymbols, type Framing } from './finder.ts'
import { rowsOf } from './glyphs.ts'
import type { GreyImage } from './grey-image.ts'
import type { ServedSite, BuiltPage } from './served-site.ts'
import type { Evidence, SymbolMarkup, Obstacle } from './symbol.ts'

export interface Finding {
  /** The symbol's accessible name. */
  name: string
  /** How it passed, if it did in any view. */
  passed?: 'read' | 'compared'
  /** The first cause, and the views in which it failed. */
  failure?: Cause & { views: string[]; png?: Buffer | undefined }
  obstacle?: Obstacle | undefined
}

interface CheckedSymbol extends Finding {
  markup: SymbolMarkup
  judge: SymbolJudge
}

const ALL_VIEWS = VIEWS.map(({ name }) => name)
/** How many of the next symbols are looked for in one picture. */
const BATCH = 80
/** In ms: how long a script is given to finish with the page, before a symbol counts as failed. */
const PATIENCE = 400
/** In CSS pixels: how much of the page a failure's picture shows around the symbol. */
const CONTEXT = 60

function isFault(verdict: Verdict): verdict is FailedVerdict {
  return verdict.outcome !== 'read' && verdict.outcome !== 'compared'
}

function neverDrawn({ refused, undrawn }: PageSymbols): Finding[] {
  const finding = (name: string, message: string): Finding => ({
    name,
    failure: { code: 'not-drawn', message, views: ALL_VIEWS },
  })
  return [
    ...refused.map((text) => finding('A refused barcode', `The page shows an error: ${text}`)),
    ...undrawn.map((value) =>
      finding(
        `The tag of ${quote(value)}`,
        'Nothing drew it. Add our plugin to the build, or run quietzone html.',
      ),
    ),
  ]
}

export class PageCheck {
  /** The first error that the page's scripts threw. */
  thrown: string | undefined
  readonly #tab: ViewTab
  readonly #site: ServedSite
  readonly #wantsPictures: boolean
  readonly #symbols = new Map<string, CheckedSymbol>()
  #finder!: Remote<SymbolFinder>
  #inspector: Remote<Inspector> | undefined
  #view!: View
  #hasWaited = false

  constructor(tab: ViewTab, site: ServedSite, wantsPictures: boolean) {
    this.#tab = tab
    this.#site = site
    this.#wantsPictures = wantsPictures
  }

  async run(page: BuiltPage): Promise<Finding[]> {
    let found!: PageSymbols
    for (const [index, view] of VIEWS.entries()) {
      await this.#tab.setView(view)
      // A script may choose the theme once, as the page loads.
      if (index === 0 || (page.hasScripts && view.scheme !== this.#view.scheme))
        await this.#load(page)
      this.#view = view
      this.#hasWaited = !page.hasScripts
      found = await this.#finder.findAll()
      if (found.symbols.length === 0 && (await this.#waitOnce()))
        found = await this.#finder.findAll()
      await this.#lookAt(found.symbols)
      this.thrown ??= this.#tab.thrown[0]
      if (index === 0 && found.symbols.length === 0) break
    }
    await this.#lookAtUnseen()
    return [...this.#symbols.values(), ...neverDrawn(found)]
  }

  async #load(page: BuiltPage): Promise<void> {
    await this.#tab.load(this.#site.addressOf(page), page.hasScripts)
    this.#finder = await this.#tab.create(SymbolFinder)
    this.#inspector = undefined
  }

  /** Gives the page's scripts a moment, once in each view. Tells whether it did. */
  async #waitOnce(): Promise<boolean> {
    if (this.#hasWaited) return false
    this.#hasWaited = true
    await sleep(PATIENCE)
    return true
  }

  async #lookAt(symbols: SymbolMarkup[]): Promise<void> {
    for (const markup of symbols.filter(({ key }) => !this.#symbols.has(key))) {
      const judge = new SymbolJudge(markup, () => this.#drawModel(markup))
      this.#symbols.set(markup.key, { name: markup.name, markup, judge })
    }
    let keys = symbols.map(({ key }) => key)
    while (keys.length > 0) {
      const framing = await this.#finder.frame(keys.slice(0, BATCH), false)
      if (framing.obstacle) this.#symbols.get(keys[0]!)!.obstacle = framing.obstacle
      for (const [symbol, fault] of await this.#judge(framing)) await this.#lookAgain(symbol, fault)
      const done = new Set([keys[0], ...framing.spots.map(({ key }) => key)])
      keys = keys.filter((key) => !done.has(key))
    }
  }

  /** Notes the symbols that pass, and gives the others. */
  async #judge(framing: Framing): Promise<Map<CheckedSymbol, FailedVerdict>> {
    const faults = new Map<CheckedSymbol, FailedVerdict>()
    if (framing.spots.length === 0) return faults
    for (const [key, pixels] of (await this.#tab.capture(framing)).symbols) {
      const symbol = this.#symbols.get(key)!
      const verdict = await symbol.judge.verdictOn(pixels)
      if (isFault(verdict)) faults.set(symbol, verdict)
      else symbol.passed = verdict.outcome
    }
    return faults
  }

  /** A bar that sticks to the window's edge, or an animation, is no fault. So it gets a second look. */
  async #lookAgain(symbol: CheckedSymbol, first: FailedVerdict): Promise<void> {
    const { key } = symbol.markup
    await this.#waitOnce()
    let cause = first.outcome === 'damaged' ? undefined : await this.#causeInFiles(symbol)
    if (!cause) {
      const framing = await this.#finder.frame([key], true)
      const fault = first.outcome === 'spoilt' ? (await this.#judge(framing)).get(symbol) : first
      if (!fault) return
      cause = causeOnPage(fault, await this.#evidence(symbol))
    }
    await this.#fail(symbol, cause, () => this.#finder.frame([key], true))
  }

  /** Symbols that no view showed whole are lifted above the page. That tests their value, but not their place. */
  async #lookAtUnseen(): Promise<void> {
    const unseen = [...this.#symbols].filter(([, { passed, failure }]) => !passed && !failure)
    if (unseen.length === 0) return
    const hidden = await this.#finder.hiddenByRule(unseen.map(([key]) => key))
    await this.#tab.setMedium('print')
    const neverShown = new Set(await this.#finder.hiddenByRule(hidden))
    await this.#tab.setMedium('screen')
    for (const [key, symbol] of unseen) {
      if (neverShown.has(key)) {
        const message =
          'A rule of the site hides it, on screen and in print. Keep that rule from .qz.'
        symbol.failure = { code: 'hidden', message, views: ALL_VIEWS }
        continue
      }
      const framing = await this.#finder.lift(key)
      const fault = (await this.#judge(framing)).get(symbol)
      let cause = fault && (await this.#causeInFiles(symbol))
      if (fault && fault.outcome !== 'spoilt')
        cause ??= causeOnPage(fault, await this.#evidence(symbol))
      if (cause) await this.#fail(symbol, cause, async () => framing)
      await this.#finder.putBack()
    }
  }

  async #fail(symbol: CheckedSymbol, cause: Cause, frame: () => Promise<Framing>): Promise<void> {
    if (!symbol.failure) {
      const framing = this.#wantsPictures ? await frame() : undefined
      const shot = framing?.spots.length ? await this.#tab.capture(framing, CONTEXT) : undefined
      symbol.failure = { ...cause, views: [], png: shot?.png }
    }
    symbol.failure.views.push(this.#view.name)
  }

  async #causeInFiles(symbol: CheckedSymbol): Promise<Cause | undefined> {
    return causeInFiles(await this.#evidence(symbol), this.#tab.requests.failed, this.#site)
  }

  async #inspect({ key }: SymbolMarkup): Promise<Remote<Inspector>> {
    await this.#finder.mark(key)
    return (this.#inspector ??= await this.#tab.create(Inspector))
  }

  async #evidence({ markup }: CheckedSymbol): Promise<Evidence> {
    const inspector = await this.#inspect(markup)
    if (!markup.font) return inspector.evidence(null, 0)
    const [row = ''] = rowsOf({ ...markup, addon: '', tall: '' })
    return inspector.evidence(`quietzone-${markup.font}`, row.length)
  }

  async #drawModel(markup: SymbolMarkup): Promise<GreyImage> {
    const model = await (await this.#inspect(markup)).model()
    return { ...model, grey: Buffer.from(model.grey, 'base64') }
  }
}
