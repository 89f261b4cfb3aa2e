// Runs in the page, as `Tab.create` describes: finds what the paper or a box would cut off.
// The window must be as large as a page's text area.
import type { Notice } from '@quietzone/core'

export class OverflowFinder {
  readonly #tables = [...document.querySelectorAll<HTMLElement>('table:not(.qz-table, table *)')]
  readonly #code = [...document.querySelectorAll<HTMLElement>('pre:not(.qz-labels *)')]
  /** Catalogs and labels have made room for their own. */
  readonly #symbols = [
    ...document.querySelectorAll<HTMLElement>(
      ':is(.qz, .qz-svg):not(table *, .qz-catalog *, .qz-labels *)',
    ),
  ]
  /** Chrome scales a page down until this many times its width fits, and cuts off the rest. */
  readonly #mostScaled = 1.5
  /** In px: a table's type shrinks down to 6 pt, as it does in the PDFs that we set. */
  readonly #leastType = 8
  readonly #pxPerMm = 96 / 25.4
  /** A barcode shrinks in steps. Down to `safe` of its size it meets its standard, and to `least` mm it may scan. */
  readonly #shrink = { step: 0.97, safe: 0.8, least: 0.19 }
  readonly #longestQuote = 60
  readonly #wider = 'wider paper such as A4-landscape'

  mayOverflow(): boolean {
    return this.#tables.length + this.#code.length + this.#symbols.length > 0
  }

  /** Wraps the code and narrows the tables that are too wide. Tells of what still does not fit. */
  fitWidth(): Notice[] {
    for (const block of this.#code.filter((one) => one.scrollWidth > one.clientWidth)) {
      for (const { style } of [block, ...block.querySelectorAll<HTMLElement>('*')])
        style.cssText += ';white-space:pre-wrap!important;overflow-wrap:anywhere!important'
    }
    const notices = this.#tables.flatMap((table) => this.#fit(table))
    return notices.concat(this.#symbols.flatMap((symbol) => this.#pastEdge(symbol)))
  }

  /** Of what is shown: text that lies beyond the page's edge, or that a box hides. */
  cutText(): Notice[] {
    const boxes = [...document.body.querySelectorAll(':not(.qz, .qz *, .qz-labels *, svg *)')]
    return [...this.#textPastEdge(), ...boxes.flatMap((box) => this.#textHiddenBy(box))]
  }

  #quote(element: Element): string {
    const copy = element.cloneNode(true) as HTMLElement
    for (const style of copy.querySelectorAll('style')) style.remove()
    for (const symbol of copy.querySelectorAll('.qz'))
      symbol.replaceWith(` ${symbol.ariaLabel ?? ''} `)
    return JSON.stringify(copy.textContent.replace(/\s+/g, ' ').trim().slice(0, this.#longestQuote))
  }

  /** The first piece of text in `box` whose place on the page fits `isLost`. */
  #findText(box: Element, isLost: (place: DOMRect) => boolean): Element | undefined {
    const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT)
    const range = new Range()
    while (walker.nextNode()) {
      const parent = walker.currentNode.parentElement!
      range.selectNode(walker.currentNode)
      if (!isLost(range.getBoundingClientRect()) || !range.toString().trim()) continue
      const isSeen = parent.checkVisibility({ visibilityProperty: true, opacityProperty: true })
      if (isSeen && !parent.closest('.qz, .qz-labels, svg')) return parent
    }
    return undefined
  }

  /** How far something reaches along the line, in widths of the page. */
  #reach({ left, right, width }: DOMRect): number {
    const isRightToLeft = getComputedStyle(document.body).direction === 'rtl'
    return width === 0 ? 0 : (isRightToLeft ? innerWidth - left : right) / innerWidth
  }

  #textPastEdge(): Notice[] {
    const widest = document.documentElement.scrollWidth / innerWidth
    const isCut = widest > this.#mostScaled
    const harmsSymbols = widest * this.#shrink.safe > 1 && document.querySelector('.qz, .qz-svg')
    if (!isCut && !harmsSymbols) return []
    const limit = isCut ? this.#mostScaled : 1 / this.#shrink.safe
    const text = this.#findText(document.body, (place) => this.#reach(place) > limit)
    // A table that is too wide has been reported.
    if (!text || text.closest('table[data-too-wide]')) return []
    const effect = isCut ? 'would be cut off' : 'would shrink the barcodes until they may not scan'
    const message =
      `The text ${this.#quote(text)} reaches beyond the page's edge, and ${effect}. ` +
      `Let it wrap, or use smaller type, or ${this.#wider}.`
    return [{ code: isCut ? 'text-cut' : 'small-module', message }]
  }

  #textHiddenBy(box: Element): Notice[] {
    const { clientWidth, clientHeight, scrollWidth, scrollHeight } = box
    // A box of one pixel holds text for screen readers.
    if (clientWidth <= 1 || clientHeight <= 1) return []
    if (scrollWidth <= clientWidth && scrollHeight <= clientHeight) return []
    const { overflowX, overflowY, textOverflow, webkitLineClamp, fontSize } = getComputedStyle(box)
    // An ellipsis shows the cut, and is what the author asked for.
    if (textOverflow !== 'clip' || webkitLineClamp !== 'none') return []
    const edge = box.getBoundingClientRect()
    // The room that a font keeps above and below its letters may reach out of a tight line.
    const slack = parseFloat(fontSize) / 2
    const text = this.#findText(box, ({ left, right, bottom, width }) => {
      const isAside = overflowX !== 'visible' && Math.max(right - edge.right, edge.left - left) > 1
      const isBelow = overflowY !== 'visible' && bottom - edge.bottom > slack
      return width > 0 && (isAside || isBelow)
    })
    if (!text || text.closest('table[data-too-wide]')) return []
    const message =
      `The text ${this.#quote(text)} does not fit its <${box.localName}>, and would be cut off, ` +
      'as paper cannot scroll. Let it wrap, or let that box grow.'
    return [{ code: 'text-cut', message }]
  }

  #pastEdge(symbol: HTMLElement): Notice[] {
    const reach = this.#reach(symbol.getBoundingClientRect())
    if (reach * this.#shrink.safe <= 1) return []
    const isCut = reach > this.#mostScaled
    const effect = isCut ? 'would be cut off' : 'would shrink until it may not scan'
    const message =
      `The barcode ${JSON.stringify(symbol.ariaLabel)} lies beyond the page's edge, and ${effect}. ` +
      `Let its line wrap, or use a shorter value, or ${this.#wider}.`
    return [{ code: isCut ? 'does-not-fit' : 'small-module', message }]
  }

  /** Gives whether smaller type is enough. If it is not, the type stays as it was. */
  #fitsInSmallerType(table: HTMLElement, overflows: () => boolean): boolean {
    const before = table.style.fontSize
    const usual = parseFloat(getComputedStyle(table).fontSize)
    for (let size = usual; size >= this.#leastType; size *= this.#shrink.step) {
      table.style.fontSize = `${size}px`
      if (!overflows()) return true
    }
    table.style.fontSize = before
    return false
  }

  #fit(table: HTMLElement): Notice[] {
    const overflows = (): boolean => {
      const { left, right } = table.getBoundingClientRect()
      // A stylesheet for screens may let the table scroll within itself.
      return right > innerWidth + 1 || left < -1 || table.scrollWidth > table.offsetWidth + 1
    }
    if (!overflows()) return []
    // A price that is broken over two lines reads as two numbers.
    const hasNumbers = /\d[.,]\d/.test(table.textContent)
    if (hasNumbers && this.#fitsInSmallerType(table, overflows)) return []
    table.style.overflowWrap = 'anywhere'
    const symbols = [...table.querySelectorAll<HTMLElement>('.qz')]
    const modules = symbols.map((symbol) => {
      const { inlineSize } = getComputedStyle(symbol)
      const count = Number(getComputedStyle(symbol).getPropertyValue('--q-w'))
      return parseFloat(inlineSize) / count / this.#pxPerMm
    })
    const { step, safe, least } = this.#shrink
    let share = 1
    while (overflows()) {
      share *= step
      if (symbols.length === 0 || !(Math.min(...modules) * share >= least)) {
        return [this.#tooWide('does-not-fit', table, 'is wider than the page')]
      }
      for (const [index, { style }] of symbols.entries()) {
        style.setProperty('--qz-module', `${modules[index]! * share}mm`)
      }
    }
    const cause = 'fits the page only with barcodes so small that they may not scan'
    return share < safe ? [this.#tooWide('small-module', table, cause)] : []
  }

  #tooWide(code: Notice['code'], table: HTMLElement, cause: string): Notice {
    table.dataset.tooWide = ''
    const fix = `Use fewer columns, shorter values, or ${this.#wider}.`
    return { code, message: `The table ${this.#quote(table)} ${cause}. ${fix}` }
  }
}
