// The option `index`. A web page has no page numbers, so each entry is a link.
import { wordsFor } from '@quietzone/catalog/data'
import { escapeCell, type DrawnGroup } from '@quietzone/catalog/template'
import type { Plan } from '../plan.ts'
import type { Product } from '../products.ts'
import type { Headings } from './headings.ts'

export class ProductIndex {
  readonly #locale: string
  readonly #cell: number
  readonly #headings: Headings
  /** For each term, and each group that has it, the id of its first product there. */
  readonly #entries = new Map<string, Map<string, string>>()

  constructor({ options, indexCell }: Plan, headings: Headings) {
    this.#locale = options.locale ?? 'en'
    this.#cell = indexCell!
    this.#headings = headings
  }

  /** Gives the product's HTML, with an id if an entry leads to it. */
  add({ variants }: Product<string>, group: DrawnGroup<unknown>, html: string): string {
    const place = [group.heading, group.subheading].filter(Boolean).join(' › ')
    let id: string | undefined
    for (const { cells } of variants) {
      const term = cells[this.#cell]!.trim()
      const places = this.#entries.get(term) ?? new Map<string, string>()
      if (!term || places.has(place)) continue
      id ??= this.#headings.id(term, `\0${place}`)
      this.#entries.set(term, places.set(place, id))
    }
    return id ? html.replace('>', ` id="${id}">`) : html
  }

  html(): string {
    if (this.#entries.size === 0) return ''
    const { compare } = new Intl.Collator(this.#locale, { numeric: true })
    const links = [...this.#entries.keys()].sort(compare).flatMap((term) => {
      const places = this.#entries.get(term)!
      return Array.from(places, ([place, id]) => {
        const text = places.size > 1 ? `${term} (${place})` : term
        return `<a href="#${id}">${escapeCell(text)}</a>`
      })
    })
    const title = escapeCell(wordsFor(this.#locale).index)
    return `<h2 class="qz-group">${title}</h2><nav class="qz-contents qz-index">${links.join('')}</nav>`
  }
}
