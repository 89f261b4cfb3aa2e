import type { Fence, PagePlace, Point, TagParts } from '@quietzone/core/markup'

/** A fence or tag as plain data, which can be kept until its page's address is known. */
export type Postponed =
  (Point & { kind: 'tag'; tag: TagParts }) | (Fence & { kind: 'fence' | 'catalog' })

/** What a host knows of the page that a document becomes. */
export interface PageFacts extends PagePlace {
  /** The frontmatter as the host has read it, with whatever else it adds. */
  data?: object | undefined
  /** Whether `data` has every key of the file's, so that the file need not be read for one. */
  isDataWhole?: boolean | undefined
  /** For an editor: gives HTML in place of a page value that only the site's build knows. */
  standIn?: ((key: string) => string | undefined) | undefined
  /** Tells apart the pages that one document becomes. */
  variant?: string | undefined
  /** For a host that learns the address later: gives HTML to stand in for what needs it. */
  postpone?: ((barcodes: Postponed) => string) | undefined
}

/** A document as the host gave it. */
export interface Source {
  file: string | undefined
  text: string
  page?: PageFacts | undefined
  /** The names of the page's PDFs so far, for a host that compiles one page in several parts. */
  pdfNames?: Set<string> | undefined
}
