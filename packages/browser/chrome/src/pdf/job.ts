// What is asked of printing, and what it gives.
import type { Notice } from '@quietzone/core'
import type { Locate } from './serve-page.ts'

export interface PrintablePage {
  /** A whole document that names its paper, in pieces. The first holds its `<head>`. */
  html: readonly string[]
  /** These three become the PDF's own. */
  title: string
  description?: string | undefined
  lang?: string | undefined
}

export interface PdfOptions {
  /** Finds the page's pictures, stylesheets and fonts. Chrome is given no other local file. */
  locate?: Locate | undefined
  /** Where the page is published. Without it, a relative link is only text. */
  address?: string | undefined
  /** `false` runs Chrome without its sandbox. */
  sandbox?: boolean | undefined
  /** Takes a few words on what is under way. */
  onProgress?: ((text: string) => void) | undefined
}

export interface PrintedPdf {
  pdf: Uint8Array
  /** What is cut off or missing. A missing file has its address, as the page gives it. */
  notices: (Notice & { address?: string })[]
}

/** What travels to the process that prints. */
export interface PrintJob {
  page: PrintablePage
  /** Each local file, by its decoded path in the page. */
  files: ReadonlyMap<string, string>
  sandbox?: boolean | undefined
}

/** `failure` gives the cause and the fix. */
export type PrintOutcome = { bytes: Uint8Array; notices: Notice[] } | { failure: string }

/** The outcome has a pipe of its own, since a module that Node preloads may write to the usual ones. */
export const OUTCOME_PIPE = 3
