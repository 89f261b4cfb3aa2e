// A PDF's structure tree. An element is written once a page has passed without it, so that a long
// catalog never has more than two pages of them in memory.
import type { Tag } from '../../drawing.ts'
import type { PdfFile } from '../file.ts'
import { reference } from '../values.ts'
import { elementEntries, StructureElement, type ElementRole } from './element.ts'
import { TableGrid } from './table.ts'

/** A note's name is its object's number, padded so that names sort as numbers do. */
const NAME_DIGITS = 10

function outermost(tag: Tag): Tag {
  return tag.parent ? outermost(tag.parent) : tag
}

export class StructureTree {
  readonly document: StructureElement
  readonly #pdf: PdfFile
  readonly #root: number
  /** By their keys: for a page, the list of its content's elements; for a link, its element. */
  readonly #parents: number[] = []
  readonly #grids = new Map<StructureElement, TableGrid>()
  readonly #notes: number[] = []
  /** The author's levels of the last heading, and of those that it stands under. */
  readonly #levels: number[] = []
  #page = 0

  constructor(pdf: PdfFile) {
    this.#pdf = pdf
    this.#root = pdf.reserve()
    this.document = new StructureElement(pdf.reserve(), 'Document')
  }

  /** The element of an item, from its own tag and its label's. */
  elementOf(own: Tag | undefined, label: Tag | undefined): StructureElement | undefined {
    const outer = label && this.#within(this.document, label)
    if (!own) return outer
    const isInside = outer && outermost(own) !== outermost(label)
    return this.#within(isInside ? outer : this.document, own)
  }

  add(role: ElementRole, parent: StructureElement): StructureElement {
    const element = new StructureElement(this.#pdf.reserve(), role, parent)
    element.lastPage = this.#page
    return element
  }

  /** Gives the key by which a page or a link finds the object with this number. */
  addParent(id: number): number {
    return this.#parents.push(id) - 1
  }

  endPage(): void {
    this.#writeEnded(this.document)
    this.#page++
  }

  /** Gives the number of the root's object. */
  finish(): number {
    this.#write(this.document, reference(this.#root))
    const parents = this.#parents.map((id, key) => `${key} ${reference(id)}`).join('\n')
    const notes = this.#notes
      .toSorted((one, other) => one - other)
      .map((id) => `${nameOf(id)}${reference(id)}`)
    const names = notes.length > 0 ? `/IDTree ${this.#packed(`/Names[${notes.join('')}]`)}` : ''
    return this.#pdf.addDictionary(
      `/Type/StructTreeRoot/K ${this.document.reference}${names}` +
        `/ParentTree ${this.#packed(`/Nums[${parents}]`)}/ParentTreeNextKey ${this.#parents.length}`,
      this.#root,
    )
  }

  #packed(entries: string): string {
    return reference(this.#pdf.pack(`<<${entries}>>`))
  }

  #within(outer: StructureElement, tag: Tag): StructureElement {
    const parent = tag.parent ? this.#within(outer, tag.parent) : outer
    let element = parent.byTag?.get(tag)
    if (!element) {
      element = this.add(tag.role, parent)
      element.tag = tag
      if (tag.role === 'Table') this.#grids.set(element, new TableGrid(this.#pdf))
      parent.byTag ??= new Map()
      parent.byTag.set(tag, element)
    }
    element.lastPage = this.#page
    return element
  }

  /** Elements are written in reading order, which the levels of headings depend on. */
  #writeEnded(element: StructureElement): void {
    const { pending } = element
    const open = pending.findIndex((kid) => typeof kid === 'object' && kid.lastPage === this.#page)
    const kid = pending[open] as StructureElement | undefined
    const ended = pending.splice(0, kid ? open : pending.length)
    for (const one of ended) if (typeof one === 'object' && one.tag) element.byTag!.delete(one.tag)
    this.#writeKids(element, ended)
    // Any cell of a row may still grow on the next page.
    if (kid && kid.role !== 'TR') this.#writeEnded(kid)
  }

  #writeKids(element: StructureElement, kids: StructureElement['pending']): void {
    const grid = element.role === 'Table' ? this.#grids.get(element) : undefined
    for (const kid of kids) {
      if (grid && typeof kid === 'object' && kid.role === 'TR') this.#writeRow(kid, grid)
      else {
        const written = typeof kid === 'string' ? kid : this.#write(kid, element.reference)
        element.written += element.written ? ` ${written}` : written
      }
    }
  }

  #writeRow({ id, reference: row, pending }: StructureElement, grid: TableGrid): void {
    const cells = pending.filter((kid) => typeof kid === 'object')
    cells.sort((one, other) => (one.tag?.column ?? 0) - (other.tag?.column ?? 0))
    grid.addRow(id, cells)
    for (const cell of cells) this.#write(cell, row)
  }

  /** Gives the reference to what it wrote. */
  #write(element: StructureElement, parent: string): string {
    const { id, role, page, pending } = element
    // A paragraph of one figure is that figure, which saves an element on each card.
    const isSingle = role === 'P' && pending.length === 1 && !element.written
    const figure = isSingle && element.lastAdded('Figure')
    if (figure) return this.#write(figure, parent)
    const name = role[0] === 'H' ? this.#headingRole(Number(role[1])) : role
    this.#writeKids(element, pending)
    if (role === 'Table') {
      element.written += ` ${this.#grids.get(element)!.finish(element.reference)}`
      this.#grids.delete(element)
    }
    let entries = elementEntries(name, parent, element.written) + element.entries
    if (page) entries += `/Pg ${page}`
    if (role === 'Note') {
      entries += `/ID${nameOf(id)}`
      this.#notes.push(id)
    }
    this.#pdf.pack(`<<${entries}>>`, id)
    return element.reference
  }

  /** PDF/UA lets headings begin only at H1, and skip no level. Authors do both. */
  #headingRole(level: number): string {
    while ((this.#levels.at(-1) ?? 0) >= level) this.#levels.pop()
    return `H${this.#levels.push(level)}`
  }
}

function nameOf(note: number): string {
  return `(note-${String(note).padStart(NAME_DIGITS, '0')})`
}
