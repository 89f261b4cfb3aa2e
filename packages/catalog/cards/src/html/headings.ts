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
  /** Sets this catalog's ids apart from those of another on the page. It outlasts changes to the data. */
  readonly #identity: string | undefined

  constructor(options: CardOptions, { nodes, barcodes }: Template) {
    if (!options.contents) return
    const isPlace = (key: string): boolean => key === 'at' || key === 'position'
    this.#identity = JSON.stringify([options, nodes, barcodes], (key, value) =>
      isPlace(key) ? undefined : value,
    )
  }

  heading({ heading }: DrawnGroup): string {
    if (heading === undefined) return ''
    const id = this.#identity ? ` id="${this.#id(heading)}"` : ''
    return `<h2 class="qz-group"${id}>${escapeCell(heading)}</h2>`
  }

  /** Printing gives each link its page number. */
  contents(groups: readonly DrawnGroup[]): string {
    if (!this.#identity || groups.length === 0) return ''
    const links = groups.map(
      ({ heading = '' }) => `<a href="#${this.#id(heading)}">${escapeCell(heading)}</a>`,
    )
    return `<nav class="qz-contents">${links.join('')}</nav>`
  }

  #id(heading: string): string {
    const digest = createHash('sha256').update(`${this.#identity}${heading}`).digest('hex')
    return `${slug(heading)}-${digest.slice(0, 6)}`
  }
}
