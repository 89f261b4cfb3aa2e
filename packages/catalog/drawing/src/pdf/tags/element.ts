// An element of a PDF's structure tree (ISO 32000-1, clause 14.7.2), until it is written.
import type { Link, Role, Tag } from '../../drawing.ts'
import { reference } from '../values.ts'

export type ElementRole = Role | 'Document' | 'Figure' | 'Link' | 'Reference'

export class StructureElement {
  readonly id: number
  /** How the file refers to it. */
  readonly reference: string
  readonly role: ElementRole
  readonly parent: StructureElement | undefined
  /** Those that the writer adds by itself have none. */
  tag: Tag | undefined
  /** Further entries of its dictionary. */
  entries = ''
  /** Its first kids, which are written, as they stand in its dictionary. */
  written = ''
  /** Its other kids: elements, and references to content. */
  pending: (StructureElement | string)[] = []
  /** Those of the pending elements that have a tag. */
  byTag: Map<Tag, StructureElement> | undefined
  /** The index of the last page that had any of it. */
  lastPage = 0
  /** The reference to the page on which its own content begins. */
  page: string | undefined
  /** Where a link leads. */
  to: Link['to'] | undefined

  constructor(id: number, role: ElementRole, parent?: StructureElement) {
    this.id = id
    this.reference = reference(id)
    this.role = role
    this.parent = parent
    parent?.pending.push(this)
  }

  /** Its last kid, if that is an element which the writer added in this role. */
  lastAdded(role: ElementRole): StructureElement | undefined {
    const last = this.pending.at(-1)
    return typeof last === 'object' && !last.tag && last.role === role ? last : undefined
  }

  /** Adds the marked content with this number on the page with that reference. */
  addContent(mark: number, page: string): void {
    this.page ??= page
    const isOwnPage = page === this.page
    this.pending.push(isOwnPage ? `${mark}` : `<</Type/MCR/Pg ${page}/MCID ${mark}>>`)
  }
}

/** What stands in an element's dictionary. `kids` are parted by spaces. */
export function elementEntries(role: string, parent: string, kids: string): string {
  return `/S/${role}/P ${parent}/K[${kids}]`
}
