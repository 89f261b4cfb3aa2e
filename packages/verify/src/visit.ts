// Checks every symbol of one page, in each view.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Remote } from '@quietzone/chrome'
import { VIEWS, type Camera, type View } from './camera.ts'
import { causeInFiles, causeOnPage, shown, type Cause, type Fault } from './causes.ts'
import { Detective } from './detective.ts'
import { Examiner, type Verdict } from './examiner.ts'
import { Finder, type Census, type Framing } from './finder.ts'
import { rowsOf } from './glyphs.ts'
import type { Picture } from './picture.ts'
import type { Site, SitePage } from './site.ts'
import type { Evidence, Markup, Obstacle } from './symbol.ts'

export interface Finding {
  /** The symbol's accessible name. */
  name: string
  /** How it passed, if it did in any view. */
  passed?: 'read' | 'compared'
  /** The first cause, and the views in which it failed. */
  failure?: Cause & { views: string[]; png?: Buffer | undefined }
  obstacle?: Obstacle | undefined
}

interface Subject extends Finding {
  markup: Markup
  examiner: Examiner
}

/** How many of the next symbols are looked for in one picture. */
const BATCH = 80
/** In ms: how long a script is given to finish with the page, before a symbol counts as failed. */
const PATIENCE = 400
/** In CSS pixels: how much of the page a failure's picture shows around the symbol. */
const CONTEXT = 60

function isFault(verdict: Verdict): verdict is Fault {
  return verdict.outcome !== 'read' && verdict.outcome !== 'compared'
}

function neverDrawn({ refused, undrawn }: Census): Finding[] {
  const finding = (name: string, message: string): Finding => ({
    name,
    failure: { code: 'not-drawn', message, views: VIEWS.map((view) => view.name) },
  })
  return [
    ...refused.map((text) => finding('A refused barcode', `The page shows an error: ${text}`)),
    ...undrawn.map((value) =>
      finding(
        `The tag of ${shown(value)}`,
        'Nothing drew it. Add our plugin to the build, or run quietzone html.',
      ),
    ),
  ]
}

export class Visit {
  readonly #camera: Camera
  readonly #site: Site
  readonly #wantsPictures: boolean
  readonly #subjects = new Map<string, Subject>()
  #finder!: Remote<Finder>
  #detective: Remote<Detective> | undefined
  #view!: View
  #hasWaited = false

  constructor(camera: Camera, site: Site, wantsPictures: boolean) {
    this.#camera = camera
    this.#site = site
    this.#wantsPictures = wantsPictures
  }

  async run(page: SitePage): Promise<Finding[]> {
    let census!: Census
    for (const [index, view] of VIEWS.entries()) {
      await this.#camera.setView(view)
      // A script may choose the theme once, as the page loads.
      if (index === 0 || (page.hasScripts && view.scheme !== this.#view.scheme))
        await this.#load(page)
      this.#view = view
      this.#hasWaited = !page.hasScripts
      census = await this.#finder.census()
      if (census.symbols.length === 0 && (await this.#wait())) census = await this.#finder.census()
      if (index === 0 && census.symbols.length === 0) break
      await this.#lookAt(census.symbols)
    }
    await this.#lookAtUnseen()
    return [...this.#subjects.values(), ...neverDrawn(census)]
  }

  async #load(page: SitePage): Promise<void> {
    await this.#camera.load(this.#site.addressOf(page), page.hasScripts)
    this.#finder = await this.#camera.tab.create(Finder)
    this.#detective = undefined
  }

  /** Gives the page's scripts a moment, once in each view. Tells whether it did. */
  async #wait(): Promise<boolean> {
    if (this.#hasWaited) return false
    this.#hasWaited = true
    await sleep(PATIENCE)
    return true
  }

  async #lookAt(symbols: Markup[]): Promise<void> {
    for (const markup of symbols.filter(({ key }) => !this.#subjects.has(key))) {
      const examiner = new Examiner(markup, () => this.#drawModel(markup))
      this.#subjects.set(markup.key, { name: markup.name, markup, examiner })
    }
    let keys = symbols.map(({ key }) => key)
    while (keys.length > 0) {
      const framing = await this.#finder.frame(keys.slice(0, BATCH), false)
      if (framing.obstacle) this.#subjects.get(keys[0]!)!.obstacle = framing.obstacle
      for (const [subject, fault] of await this.#judge(framing))
        await this.#lookAgain(subject, fault)
      const done = new Set([keys[0], ...framing.spots.map(({ key }) => key)])
      keys = keys.filter((key) => !done.has(key))
    }
  }

  /** Notes the symbols that pass, and gives the others. */
  async #judge(framing: Framing): Promise<Map<Subject, Fault>> {
    const faults = new Map<Subject, Fault>()
    if (framing.spots.length === 0) return faults
    for (const [key, sight] of (await this.#camera.shoot(framing)).sights) {
      const subject = this.#subjects.get(key)!
      const verdict = await subject.examiner.judge(sight)
      if (isFault(verdict)) faults.set(subject, verdict)
      else subject.passed = verdict.outcome
    }
    return faults
  }

  /** A bar that sticks to the window's edge, or an animation, is no fault. So it gets a second look. */
  async #lookAgain(subject: Subject, first: Fault): Promise<void> {
    const { key } = subject.markup
    await this.#wait()
    let cause = first.outcome === 'damaged' ? undefined : await this.#causeInFiles(subject)
    if (!cause) {
      const framing = await this.#finder.frame([key], true)
      const fault = first.outcome === 'spoilt' ? (await this.#judge(framing)).get(subject) : first
      if (!fault) return
      cause = causeOnPage(fault, await this.#evidence(subject))
    }
    await this.#fail(subject, cause, () => this.#finder.frame([key], true))
  }

  /** Those that no view showed whole are lifted out of the page, which leaves less to go by. */
  async #lookAtUnseen(): Promise<void> {
    const unseen = [...this.#subjects].filter(([, { passed, failure }]) => !passed && !failure)
    if (unseen.length === 0) return
    const hidden = await this.#finder.hiddenByRule(unseen.map(([key]) => key))
    await this.#camera.setMedium('print')
    const neverShown = new Set(await this.#finder.hiddenByRule(hidden))
    await this.#camera.setMedium('screen')
    for (const [key, subject] of unseen) {
      if (neverShown.has(key)) {
        const message =
          'A rule of the site hides it, on screen and in print. Keep that rule from .qz.'
        subject.failure = { code: 'hidden', message, views: VIEWS.map(({ name }) => name) }
        continue
      }
      const framing = await this.#finder.lift(key)
      const fault = (await this.#judge(framing)).get(subject)
      let cause = fault && (await this.#causeInFiles(subject))
      if (fault && fault.outcome !== 'spoilt')
        cause ??= causeOnPage(fault, await this.#evidence(subject))
      if (cause) await this.#fail(subject, cause, async () => framing)
      await this.#finder.putBack()
    }
  }

  async #fail(subject: Subject, cause: Cause, frame: () => Promise<Framing>): Promise<void> {
    if (!subject.failure) {
      const framing = this.#wantsPictures ? await frame() : undefined
      const shot = framing?.spots.length ? await this.#camera.shoot(framing, CONTEXT) : undefined
      subject.failure = { ...cause, views: [], png: shot?.png }
    }
    subject.failure.views.push(this.#view.name)
  }

  async #causeInFiles(subject: Subject): Promise<Cause | undefined> {
    return causeInFiles(await this.#evidence(subject), this.#camera.requests.failed, this.#site)
  }

  async #investigate({ key }: Markup): Promise<Remote<Detective>> {
    await this.#finder.mark(key)
    return (this.#detective ??= await this.#camera.tab.create(Detective))
  }

  async #evidence({ markup }: Subject): Promise<Evidence> {
    const detective = await this.#investigate(markup)
    if (!markup.font) return detective.evidence(null, 0)
    const [row = ''] = rowsOf({ ...markup, addon: '', tall: '' })
    return detective.evidence(`quietzone-${markup.font}`, row.length)
  }

  async #drawModel(markup: Markup): Promise<Picture> {
    const model = await (await this.#investigate(markup)).model()
    return { ...model, grey: Buffer.from(model.grey, 'base64') }
  }
}
