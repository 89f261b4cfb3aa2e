// The headings of a catalog's groups, and the list of contents that links to them.
import { createHash } from 'node:crypto'
import { escapeCell, type DrawnGroup, type Template } from '@quietzone/catalog/template'
import type { CardOptions } from '../options.ts'

const LONGEST_SLUG = 40

function slug(heading: string): string {
  const letters = heading.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return (letters.slice(0, LONGEST_SLUG).match(/[a-z\d]+/g) ?? ['group']).join('-')
}

export class Headings {
  readonly #options: CardOptions
  /** Sets this catalog's ids apart from those of another on the page. It outlasts changes to the data. */
  readonly #identity: string | undefined
  readonly #links: string[] = []
  #last: string | undefined

  constructor(options: CardOptions, { nodes, barcodes }: Template) {
    this.#options = options
    if (!options.contents && !options.index) return
    const isPlace = (key: string): boolean => key === 'at' || key === 'position'
    this.#identity = JSON.stringify([options, nodes, barcodes], (key, value) =>
      isPlace(key) ? undefined : value,
    )
  }

  /** The headings that this group begins, each in what `wrap` puts around it. Ask in their order. */
  above({ heading, subheading }: DrawnGroup, wrap = (html: string): string => html): string {
    if (heading === undefined) return ''
    const first = heading === this.#last ? '' : wrap(this.#heading('h2', heading))
    this.#last = heading
    return subheading ? first + wrap(this.#heading('h3', subheading, heading)) : first
  }

  /** Of the headings so far. Printing gives each link its page number. */
  contents(): string {
    return this.#links.length > 0 ? `<nav class="qz-contents">${this.#links.join('')}</nav>` : ''
  }

  /** `place` tells apart those of the same text. */
  id(text: string, place = ''): string {
    const digest = createHash('sha256').update(`${this.#identity}${text}${place}`).digest('hex')
    return `${slug(text)}-${digest.slice(0, 6)}`
  }

  #heading(tag: 'h2' | 'h3', text: string, parent?: string): string {
    const { contents, newPage } = this.#options
    const id = contents && this.id(text, parent && `\n${parent}`)
    const level = tag === 'h3' ? ' class="qz-inner"' : ''
    if (id) this.#links.push(`<a href="#${id}"${level}>${escapeCell(text)}</a>`)
    const beginsPage = newPage && tag === 'h2' && this.#last !== undefined
    const classes = beginsPage ? 'qz-group qz-new-page' : 'qz-group'
    return `<${tag} class="${classes}"${id ? ` id="${id}"` : ''}>${escapeCell(text)}</${tag}>`
  }
}
