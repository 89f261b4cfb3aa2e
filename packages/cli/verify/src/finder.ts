// Runs in the page, as `Tab.create` describes: finds the symbols, and brings them into view.
import type { Edges } from './grey-image.ts'
import type { SymbolMarkup, Obstacle, Spot } from './symbol.ts'

export interface PageSymbols {
  symbols: SymbolMarkup[]
  /** The messages of barcodes that the build refused, and the tags that it never drew. */
  refused: string[]
  undrawn: string[]
}

export interface Framing {
  spots: Spot[]
  /** Set if the first symbol has no spot. */
  obstacle?: Obstacle
  /** Where the window is in the document. */
  x: number
  y: number
}

export class SymbolFinder {
  readonly #elements = new Map<string, HTMLElement>()
  /** In CSS pixels: the room that is left for a bar that sticks to the window's top. */
  readonly #stickyBar = 120
  #undo: (() => void)[] = []

  async findAll(): Promise<PageSymbols> {
    for (const details of document.querySelectorAll('details:has(.qz, .qz-svg, .qz-png)')) {
      details.removeAttribute('name')
      details.setAttribute('open', '')
    }
    await this.#settle()
    return {
      symbols: this.#find(),
      refused: Array.from(document.querySelectorAll('.qz-error'), (error) => error.textContent),
      undrawn: [...document.querySelectorAll('barcode, quietzone-barcode:not(:defined)')]
        .filter((tag) => !this.#repeatsHeading(tag))
        .map((tag) => tag.getAttribute('value') ?? tag.textContent),
    }
  }

  /** Scrolls to the first of these symbols, and gives the spots of all that are then in the window. */
  async frame(keys: string[], isAlone: boolean): Promise<Framing> {
    // A script may have drawn the page anew.
    if (keys.some((key) => !this.#elements.get(key)?.isConnected)) this.#find()
    const first = this.#elements.get(keys[0]!)
    const fail = (obstacle: Obstacle): Framing => ({ spots: [], obstacle, x: 0, y: 0 })
    if (!first?.checkVisibility({ visibilityProperty: true })) return fail('hidden')
    // Twice, since what comes into view may be laid out only then, and push the symbol away.
    for (let tries = 0; tries < 2 && this.#scrollTo(first, isAlone); tries++) await this.#settle()
    const obstacle = this.#obstacle(first)
    if (obstacle) return fail(obstacle)
    const spots = keys.flatMap((key, index) => {
      const element = this.#elements.get(key)
      const isClear = element && this.#isInWindow(element) && !this.#obstacle(element)
      return index === 0 || isClear ? [{ key, ...this.#box(element!) }] : []
    })
    return { spots, x: scrollX, y: scrollY }
  }

  /** Takes a symbol out of a closed tab or a scrolling box, and shows it whole above the page. */
  async lift(key: string): Promise<Framing> {
    const element = this.#elements.get(key)
    if (!element?.isConnected) return { spots: [], x: 0, y: 0 }
    for (let box = element.parentElement; box; box = box.parentElement) {
      const { display, contentVisibility } = getComputedStyle(box)
      if (display === 'none') this.#restyle(box, { display: 'block' })
      if (contentVisibility !== 'visible') this.#restyle(box, { 'content-visibility': 'visible' })
    }
    // Only an HTML element can enter the top layer, where no ancestor clips or covers it.
    const stage = document.createElement('qz-stage')
    stage.popover = 'manual'
    stage.style.cssText =
      'inset:0 auto auto 0;width:max-content;margin:0;padding:16px;border:0;background:#fff;visibility:visible'
    element.replaceWith(stage)
    stage.append(element)
    stage.showPopover()
    this.#undo.push(() => stage.replaceWith(element))
    this.#restyle(element, { 'max-inline-size': 'none' })
    // It may be meant only for print, or wait for a script to show it.
    if (getComputedStyle(element).display === 'none')
      this.#restyle(element, { display: 'inline-block' })
    await this.#settle()
    const isShown =
      element.checkVisibility({ visibilityProperty: true }) && this.#isInWindow(element)
    return { spots: isShown ? [{ key, ...this.#box(element) }] : [], x: scrollX, y: scrollY }
  }

  putBack(): void {
    for (const undo of this.#undo.reverse()) undo()
    this.#undo = []
  }

  /** Those that a stylesheet hides by a rule for the symbol itself, rather than for a part of the page. */
  hiddenByRule(keys: string[]): string[] {
    return keys.filter((key) => {
      const element = this.#elements.get(key)
      if (!element?.parentElement || element.hidden) return false
      const [own, outer] = [element, element.parentElement].map((one) => getComputedStyle(one))
      return own!.display === 'none' || own!.visibility !== outer!.visibility
    })
  }

  /** Marks a symbol for the inspector. */
  mark(key: string): void {
    document.querySelector('[data-qz-inspected]')?.removeAttribute('data-qz-inspected')
    this.#elements.get(key)?.setAttribute('data-qz-inspected', '')
  }

  /** Docusaurus copies a heading's tags into its list of contents, before they are drawn and without their values. */
  #repeatsHeading(tag: Element): boolean {
    const link = tag.closest('a')
    if (!link?.hash || link.pathname !== location.pathname || tag.hasAttribute('value'))
      return false
    const headings = [...document.querySelectorAll('[id]:has(.qz, .qz-svg, .qz-png)')]
    return headings.some(({ id }) => new URL(`#${id}`, location.href).hash === link.hash)
  }

  #find(): SymbolMarkup[] {
    const seen = new Map<string, number>()
    this.#elements.clear()
    return [...document.querySelectorAll<HTMLElement>('.qz, svg.qz-svg, img.qz-png')].map(
      (element) => {
        const markup = this.#read(element)
        const content = `${markup.name} ${markup.glyphs.slice(0, 100)}`
        seen.set(content, (seen.get(content) ?? 0) + 1)
        const key = `${seen.get(content)} ${content}`
        this.#elements.set(key, element)
        return { ...markup, key }
      },
    )
  }

  #read(element: HTMLElement): Omit<SymbolMarkup, 'key'> {
    const isSvg = element instanceof SVGElement
    const isPng = element instanceof HTMLImageElement
    const glyphsOf = (part: Element | null): string => part?.getAttribute('data-bars') ?? ''
    const isGrid = element.matches('.qz-qr, .qz-grid, .qz-rows')
    const font = isGrid ? 'grid' : element.matches('.qz-stack') ? 'stack' : 'bars'
    const words = [...element.childNodes].filter(
      (node) => !(node as Element).matches?.('.qz-heading'),
    )
    return {
      name: element.getAttribute(isPng ? 'alt' : 'aria-label') ?? '',
      caption: words.map(({ textContent }) => textContent).join(''),
      hasDigits: element.matches('.qz-digits'),
      font: isSvg || isPng ? undefined : font,
      glyphs: glyphsOf(element),
      addon: glyphsOf(element.querySelector('.qz-addon')),
      tall: glyphsOf(element.querySelector('.qz-tall')),
      hasColours: isSvg
        ? element.querySelector(':scope > g:last-of-type')?.getAttribute('fill') !== '#000'
        : /--qz-color/.test(element.getAttribute('style') ?? ''),
    }
  }

  async #settle(): Promise<void> {
    await new Promise(requestAnimationFrame)
    for (const animation of document.getAnimations()) {
      const hasEnd = Number.isFinite(animation.effect?.getComputedTiming().endTime)
      if (hasEnd && animation.playbackRate !== 0) animation.finish()
    }
    document.body.getBoundingClientRect()
    await document.fonts.ready
    const pictures = [...document.querySelectorAll<HTMLImageElement>('img.qz-png')]
    for (const picture of pictures) picture.loading = 'eager'
    await Promise.allSettled(pictures.map((picture) => picture.decode()))
  }

  #restyle({ style }: HTMLElement, properties: Record<string, string>): void {
    const before = style.cssText
    this.#undo.push(() => (style.cssText = before))
    for (const [name, value] of Object.entries(properties))
      style.setProperty(name, value, 'important')
  }

  #box(element: Element): Edges {
    const { left, top, right, bottom } = element.getBoundingClientRect()
    return { left, top, right, bottom }
  }

  #ancestors(element: Element): HTMLElement[] {
    const { parentElement } = element
    return parentElement ? [parentElement, ...this.#ancestors(parentElement)] : []
  }

  #window(): Edges {
    return { left: 0, top: 0, right: innerWidth, bottom: innerHeight }
  }

  #scrolls(overflow: string): boolean {
    return overflow === 'auto' || overflow === 'scroll'
  }

  #isInWindow(element: Element): boolean {
    const { left, top, right, bottom } = this.#box(element)
    return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight
  }

  /**
   * Scrolls only the boxes that a reader can, unlike `scrollIntoView`. A symbol goes near the top, so that
   * those after it are seen too, but below a bar that may stick there. Tells whether anything moved.
   */
  #scrollTo(element: Element, isAlone: boolean): boolean {
    const before = this.#box(element)
    const move = (scroller: Element | Window, frame: Edges, across: boolean, down: boolean) => {
      const { left, top, right, bottom } = this.#box(element)
      const spare = Math.max(0, frame.bottom - frame.top - (bottom - top))
      const above = isAlone ? spare / 2 : Math.min(spare / 2, this.#stickyBar)
      const isAside = across && (left < frame.left || right > frame.right)
      scroller.scrollBy({
        left: isAside ? (left + right - frame.left - frame.right) / 2 : 0,
        top: down ? Math.round(top - frame.top - above) : 0,
        behavior: 'instant',
      })
    }
    for (const box of this.#ancestors(element).slice(0, -1)) {
      const { overflowX, overflowY } = getComputedStyle(box)
      move(box, this.#box(box), this.#scrolls(overflowX), this.#scrolls(overflowY))
    }
    move(window, this.#window(), !this.#isPageClipped(), true)
    const after = this.#box(element)
    return after.top !== before.top || after.left !== before.left
  }

  #isPageClipped(): boolean {
    const roots = [document.documentElement, document.body]
    return roots.some((root) => /hidden|clip/.test(getComputedStyle(root).overflowX))
  }

  #obstacle(element: Element): Obstacle | undefined {
    if (!element.checkVisibility({ visibilityProperty: true })) return 'hidden'
    const own = this.#box(element)
    const isOutside = (frame: Edges): boolean =>
      Math.min(own.right, frame.right) - Math.max(own.left, frame.left) < 2 ||
      Math.min(own.bottom, frame.bottom) - Math.max(own.top, frame.top) < 2
    const scrollsItself = getComputedStyle(element).overflowX === 'auto'
    if (scrollsItself && element.scrollWidth > element.clientWidth + 1) return 'scrolls'
    for (const box of this.#ancestors(element).slice(0, -2)) {
      const { overflowX, overflowY, opacity } = getComputedStyle(box)
      if (opacity === '0' || box.inert) return 'hidden'
      if (overflowX === 'visible' && overflowY === 'visible') continue
      const frame = this.#box(box)
      if (isOutside(frame)) return 'hidden'
      const isWider =
        own.right - own.left > box.clientWidth + 1 && box.scrollWidth > box.clientWidth
      const isTaller =
        own.bottom - own.top > box.clientHeight + 1 && box.scrollHeight > box.clientHeight
      if (isWider && this.#scrolls(overflowX)) return 'scrolls'
      if (isTaller && this.#scrolls(overflowY)) return 'scrolls'
    }
    const hasArea = own.right > own.left && own.bottom > own.top
    if (hasArea && isOutside(this.#window())) return 'hidden'
    const isWide = own.right - own.left > innerWidth && !this.#isPageClipped()
    return isWide || own.bottom - own.top > innerHeight ? 'scrolls' : undefined
  }
}
