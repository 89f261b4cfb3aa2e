// What the preview adds to a page: its problems, a link to its PDF, and the script that reloads it.
import { count } from '@quietzone/catalog/data'
import { escapeHtml } from '@quietzone/core'
import { encodePath } from '@quietzone/project'
import type { SitePage } from '../page.ts'
import type { Problem } from './preview.ts'

/** Hidden files are never served, so no file of the project can have one of these addresses. */
export const OWN = {
  events: '.quietzone/events',
  pdf: '.quietzone/pdf/',
  script: '.quietzone/quietzone-dev.js',
  styles: '.quietzone/quietzone-dev.css',
} as const

const MOST_PROBLEMS = 50

export function pdfNameOf({ name }: SitePage): string {
  return OWN.pdf + name.replace(/\.html$/, '.pdf')
}

function listProblems(problems: readonly Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error')
  const ordered = [...errors, ...problems.filter(({ severity }) => severity !== 'error')]
  const items = ordered
    .slice(0, MOST_PROBLEMS)
    .map(({ severity, text }) => `<li class="${severity}">${escapeHtml(text)}</li>`)
  const more = problems.length - items.length
  if (more > 0) items.push(`<li>${count(more, 'more problem')} in the terminal.</li>`)
  return items.length > 0 ? `<ul role="alert">${items.join('')}</ul>` : ''
}

/** The panel comes first, where no unclosed tag or comment of the document can swallow it. */
export function withPanel(page: SitePage, problems: readonly Problem[], version: string): SitePage {
  const address = `/${encodePath(pdfNameOf(page))}`
  const link = page.content === '' ? '' : `<a href="${address}" target="_blank">PDF</a>`
  const panel =
    `<link rel="stylesheet" href="/${OWN.styles}">` +
    `<script src="/${OWN.script}" data-events="/${OWN.events}" data-version="${version}"></script>` +
    `<aside id="quietzone-dev" aria-label="Preview">${listProblems(problems)}${link}</aside>`
  return { ...page, navigation: panel + (page.navigation ?? '') }
}
