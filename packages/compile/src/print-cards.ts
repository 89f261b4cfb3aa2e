// Cards as a PDF, which Chrome prints on our own page.
import { printPdfSync, type PrintOutcome } from '@quietzone/chrome'
import { printablePage } from '@quietzone/theme'

export interface CardsToPrint {
  title: string
  html: string
  /** The file of each picture, by its path in the HTML. */
  pictures: Map<string, string>
  sandbox?: boolean | undefined
}

export function printCards({ title, html, pictures, sandbox }: CardsToPrint): PrintOutcome {
  return printPdfSync({ page: printablePage({ title, content: html }), files: pictures, sandbox })
}
