// A PDF's structure tree. An element is written once a page has passed without it, so that a long
// catalog never has more than two pages of them in memory.
import type { Tag } from '../../drawing.ts'
import { reference, type PdfFile } from '../file.ts'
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
    this.#write(this.document)
    const parents = this.#parents.map((id, key) => `${key} ${reference(id)}`).join('\n')
    const notes = this.#notes
      .toSorted((one, other) => one - other)
      .map((id) => `${nameOf(id)}${reference(id)}`)
    const names = notes.length > 0 ? `/IDTree ${this.#packed(`/Names[${notes.join('')}]`)}` : ''
    return this.#pdf.addDictionary(
      `/Type/StructTreeRoot/K ${reference(this.document.id)}${names}` +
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
    this.#writeKids(element, pending.splice(0, kid ? open : pending.length))
    // Any cell of a row may still grow on the next page.
    if (kid && kid.role !== 'TR') this.#writeEnded(kid)
  }

  #writeKids(element: StructureElement, kids: StructureElement['pending']): void {
    const written: string[] = []
    for (const kid of kids) {
      if (typeof kid === 'string') {
        written.push(kid)
        continue
      }
      if (kid.tag) element.byTag!.delete(kid.tag)
      const grid = kid.role === 'TR' && this.#grids.get(element)
      if (grid) this.#writeRow(kid, grid)
      else written.push(reference(this.#write(kid)))
    }
    if (written.length > 0) element.written += (element.written && ' ') + written.join(' ')
  }

  #writeRow({ id, pending }: StructureElement, grid: TableGrid): void {
    const cells = pending.filter((kid) => typeof kid === 'object')
    cells.sort((one, other) => (one.tag?.column ?? 0) - (other.tag?.column ?? 0))
    grid.addRow(id, cells)
    for (const cell of cells) this.#write(cell)
  }

  #write(element: StructureElement): number {
    const { id, role, page } = element
    const name = role[0] === 'H' ? this.#headingRole(Number(role[1])) : role
    this.#writeKids(element, element.pending)
    const grid = this.#grids.get(element)
    this.#grids.delete(element)
    const kids = grid ? `${element.written} ${grid.finish(id)}` : element.written
    let entries = elementEntries(name, element.parent?.id ?? this.#root, kids) + element.entries
    if (page) entries += `/Pg ${reference(page)}`
    if (role === 'Note') {
      entries += `/ID${nameOf(id)}`
      this.#notes.push(id)
    }
    return this.#pdf.pack(`<<${entries}>>`, id)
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
