// Runs in the page, as `Tab.create` describes: holds a document, and shows one stretch at a time.

/** A card, a row or a sheet, or else something that stands between those. */
export interface PrintBlock {
  /** The name of its destination. */
  target: string
  /** How many elements it has, as a measure of the time that it takes to print. */
  weight: number
  /** The CSS name of the pages that it is on. */
  page: string
  /** Whether it is a card, a row or a sheet that is kept on one page. */
  isUnit: boolean
}

export class PartView {
  readonly #units = '.qz-card, .qz-item, .qz-sheet'
  readonly #whole = document.body
  readonly #elements: Element[] = []
  /** What stands at the same place on every page. */
  readonly #fixed: Element[] = []
  readonly #rules = new CSSStyleSheet()
  /** By id, the name of each destination that is wanted. */
  readonly #targets: Map<string, string>
  readonly #marginBoxes = [
    ...['top', 'bottom'].flatMap((edge) =>
      ['left-corner', 'left', 'center', 'right', 'right-corner'].map((at) => `@${edge}-${at}`),
    ),
    ...['left', 'right'].flatMap((edge) =>
      ['top', 'middle', 'bottom'].map((at) => `@${edge}-${at}`),
    ),
  ]

  constructor(targets: [id: string, target: string][]) {
    this.#targets = new Map(targets)
    document.adoptedStyleSheets = [this.#rules]
  }

  /** Puts a destination at the first and the last corner of the text area, and gives their names. */
  markCorners(): string[] {
    const corners = { 'qz-first': 'left:0;top:0', 'qz-last': 'right:0;bottom:0' }
    const marks = document.createElement('qz-stand-ins')
    for (const [id, place] of Object.entries(corners)) {
      const mark = Object.assign(document.createElement('a'), { id, href: `#${id}` })
      mark.style.cssText = `all:initial;position:fixed;${place}`
      marks.append(mark)
    }
    document.documentElement.append(marks)
    return Object.keys(corners)
  }

  /** Takes the document apart, if its units weigh more than `most`. Otherwise gives nothing. */
  divide(most: number): PrintBlock[] {
    if (this.#whole.querySelectorAll(`:is(${this.#units}) *`).length <= most) return []
    const blocks: PrintBlock[] = []
    this.#gather(this.#whole, 'auto', blocks)
    document.head.append(...this.#whole.querySelectorAll('style, link[rel~=stylesheet]'))
    return blocks
  }

  /** Fills the lists of contents. A number that is not known yet only keeps its room. */
  number(pages: Record<string, number>): void {
    for (const link of this.#whole.querySelectorAll<HTMLAnchorElement>('.qz-contents a')) {
      link.dataset.page = String(pages[link.hash.slice(1)] ?? 0)
    }
  }

  /** Each `show` tells whether there is a list of contents among what it shows. */
  showWhole(): boolean {
    return this.#reveal('')
  }

  /** The blocks from `start` up to `end`, after some blank pages, with nothing in the margins. */
  showBlocks(start: number, end: number, blankPages: number): boolean {
    const body = this.#copy(start, end)
    if (start > 0) {
      const first = body.querySelector<HTMLElement>(`#${CSS.escape(this.#elements[start]!.id)}`)
      // A margin is dropped where a page breaks by itself, as this one did.
      for (let box = first; box; box = box.parentElement) box.style.marginTop = '0'
      const table = first?.closest('tbody')?.parentElement as HTMLTableElement | undefined
      const head = this.#elements[start]!.closest('table')?.tHead
      if (table && head) table.prepend(head.cloneNode(true))
    }
    const missing = this.#fixed.filter(({ id }) => !body.querySelector(`#${CSS.escape(id)}`))
    body.prepend(...missing.map((element) => element.cloneNode(true)))
    body.prepend(...Array.from({ length: blankPages }, () => this.#blankPage('auto')))
    document.body = body
    const empty = this.#marginBoxes.map((box) => `${box}{content:none!important}`)
    return this.#reveal(`@page{${empty.join('')}}`)
  }

  /** A clear page for each name, with only what stands in its margins. */
  showMargins(pages: string[]): boolean {
    document.body = this.#whole.cloneNode() as HTMLElement
    for (const name of pages) document.body.append(this.#blankPage(name))
    const last = document.body.lastElementChild as HTMLElement
    last.style.breakAfter = 'auto'
    return this.#reveal(
      'html,body{background:none!important;border:0!important}@page{background:none!important}' +
        ':is(html,body)::before,:is(html,body)::after{display:none!important}',
    )
  }

  #gather(parent: Element, outerPage: string, blocks: PrintBlock[]): void {
    let unitStyle: CSSStyleDeclaration | undefined
    for (const element of parent.children) {
      const isUnit = element.matches(this.#units)
      // Looking up a style is slow, and the units of one parent are alike.
      const style = isUnit ? (unitStyle ??= getComputedStyle(element)) : getComputedStyle(element)
      if (style.display === 'none') continue
      const page = style.page === 'auto' ? outerPage : style.page
      if (style.position === 'fixed') {
        this.#name(element, `fixed-${this.#fixed.push(element)}`)
      } else if (!isUnit && this.#holdsBlocks(element)) {
        this.#gather(element, page, blocks)
      } else {
        const target = this.#name(element, `block-${this.#elements.push(element)}`)
        const isWhole = style.breakInside.startsWith('avoid') || /strict|size/.test(style.contain)
        const weight = 1 + element.querySelectorAll('*').length
        blocks.push({ target, weight, page, isUnit: isUnit && isWhole })
      }
    }
  }

  #holdsBlocks(element: Element): boolean {
    if (element.querySelector(this.#units)) return true
    return [...element.querySelectorAll('*')].some((one) => getComputedStyle(one).page !== 'auto')
  }

  #name(element: Element, spare: string): string {
    if (!element.id || document.getElementById(element.id) !== element) element.id = `qz-${spare}`
    const target = this.#targets.get(element.id) ?? encodeURIComponent(element.id)
    this.#targets.set(element.id, target)
    return target
  }

  /** A copy of the body that holds only these blocks, inside copies of their ancestors. */
  #copy(start: number, end: number): HTMLElement {
    const range = new Range()
    range.selectNodeContents(this.#whole)
    if (start > 0) range.setStartBefore(this.#elements[start]!)
    if (end < this.#elements.length) range.setEndAfter(this.#elements[end - 1]!)
    let copy: Node = range.cloneContents()
    for (let ancestor = range.commonAncestorContainer; ; ancestor = ancestor.parentNode!) {
      const outer = ancestor.cloneNode()
      outer.appendChild(copy)
      copy = outer
      if (ancestor === this.#whole) return copy as HTMLElement
    }
  }

  #blankPage(name: string): HTMLElement {
    const page = document.createElement('qz-blank')
    page.style.cssText = `display:block;height:1px;break-after:page;page:${name}`
    return page
  }

  /**
   * Chrome writes a destination only for an element that something links to, and a link only if
   * its target is in the document. Hidden stand-ins give it whichever is missing.
   */
  #standIns(): HTMLElement {
    const hidden = document.createElement('qz-stand-ins')
    hidden.style.display = 'none'
    const add = (tag: string, properties: object): void =>
      hidden.append(Object.assign(document.createElement(tag), properties))
    for (const element of document.querySelectorAll('[id], a[name]')) {
      const target = this.#targets.get(element.id || element.getAttribute('name')!)
      if (target) add('a', { href: `#${target}` })
    }
    for (const { hash } of document.querySelectorAll<HTMLAnchorElement>('a[href^="#"]')) {
      const id = this.#idOf(hash.slice(1))
      if (id && !document.getElementById(id) && !document.getElementsByName(id)[0]) add('i', { id })
    }
    return hidden
  }

  #idOf(target: string): string {
    try {
      return decodeURIComponent(target)
    } catch {
      return target
    }
  }

  #reveal(rules: string): boolean {
    document.getElementById('qz-unseen')?.remove()
    document.querySelector('qz-stand-ins')?.remove()
    document.head.append(this.#standIns())
    this.#rules.replaceSync(rules)
    // Laying the page out starts its fonts and backgrounds loading.
    document.body.getBoundingClientRect()
    return document.querySelector('.qz-contents') !== null
  }
}
