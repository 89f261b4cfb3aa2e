// Runs in the page, as `Tab.create` describes: finds what the paper or a label would cut off.
import type { Notice } from '@quietzone/core'

export class OverflowFinder {
  readonly #tables = [...document.querySelectorAll<HTMLElement>('table:not(.qz-table, table *)')]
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
  /** In ems: how far letters may reach out of a tight line, with none of them lost. */
  readonly #overhang = 0.4
  readonly #longestQuote = 60

  mayOverflow(): boolean {
    return this.#tables.length + this.#symbols.length > 0
  }

  /** Narrows each table that is wider than `width` mm, and tells of those and the barcodes that suffer. */
  fitWidth(width: number): Notice[] {
    const { style } = document.body
    const before = style.cssText
    style.cssText += `;display:block!important;width:${width}mm!important`
    const notices = this.#tables.flatMap((table) => this.#fit(table))
    notices.push(...this.#symbols.flatMap((symbol) => this.#pastEdge(symbol)))
    style.cssText = before
    return notices
  }

  /** Of the labels that are shown, and whose text the browser sets. */
  cutLabels(): Notice[] {
    const labels = [...document.querySelectorAll<HTMLElement>('.qz-label:not(.qz-set *)')]
    return labels
      .filter((label) => this.#isCut(label))
      .map((label) => ({
        code: 'text-cut',
        message:
          `With its CSS, ${this.#name(label)} has no room for all of its content. ` +
          'Use smaller or less text, or a larger label.',
      }))
  }

  #name(label: HTMLElement): string {
    const { row } = label.dataset
    return `the label ${row ? `of row ${row}` : this.#quote(label)}`
  }

  #quote(element: HTMLElement): string {
    const copy = element.cloneNode(true) as HTMLElement
    for (const style of copy.querySelectorAll('style')) style.remove()
    for (const symbol of copy.querySelectorAll('.qz'))
      symbol.replaceWith(` ${symbol.ariaLabel ?? ''} `)
    return JSON.stringify(copy.textContent.replace(/\s+/g, ' ').trim().slice(0, this.#longestQuote))
  }

  #isCut(label: HTMLElement): boolean {
    const edge = label.getBoundingClientRect()
    return [...label.querySelectorAll('.qz-line, .qz-number, .qz, .qz-svg')].some((part) => {
      const { top, right, bottom, left, height } = part.getBoundingClientRect()
      const { fontSize, webkitLineClamp } = getComputedStyle(part)
      const beyond = [edge.top - top, right - edge.right, bottom - edge.bottom, edge.left - left]
      if (height > 0 && Math.max(...beyond) > 1) return true
      // A line is clamped only where its cut has been reported already.
      if (!part.matches('.qz-line') || webkitLineClamp !== 'none') return false
      const hidden = [part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth]
      return Math.max(...hidden) > this.#overhang * parseFloat(fontSize)
    })
  }

  #pastEdge(symbol: HTMLElement): Notice[] {
    const edge = document.body.getBoundingClientRect()
    const { left, right, width } = symbol.getBoundingClientRect()
    const isRightToLeft = getComputedStyle(document.body).direction === 'rtl'
    const reach = (isRightToLeft ? edge.right - left : right - edge.left) / edge.width
    if (width === 0 || reach * this.#shrink.safe <= 1) return []
    const isCut = reach > this.#mostScaled
    const effect = isCut ? 'would be cut off' : 'would shrink until it may not scan'
    const message =
      `The barcode ${JSON.stringify(symbol.ariaLabel)} lies beyond the page's edge, and ${effect}. ` +
      'Let its line wrap, or use a shorter value, or wider paper such as A4-landscape.'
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
    const edge = document.body.getBoundingClientRect()
    const overflows = (): boolean => {
      const { left, right } = table.getBoundingClientRect()
      return right > edge.right + 1 || left < edge.left - 1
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
    const fix = 'Use fewer columns, shorter values, or wider paper such as A4-landscape.'
    return { code, message: `The table ${this.#quote(table)} ${cause}. ${fix}` }
  }
}
