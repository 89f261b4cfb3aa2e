// Documents with `draft: true` or `published: false`, which are not published.
import { dirname, join, relative, resolve } from 'node:path'
import type { Accepted } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { isFile, nameBelow, noInput } from '@quietzone/project'
import { diagnoseFile } from './diagnostics.ts'
import { documentAt, MARKDOWN, type Input } from './input.ts'

const MOST_NAMED = 5

/** @throws {BarcodeError} If there is nothing to publish. */
export function requirePublished({ documents }: Input, given: string): void {
  if (documents.length > 0) return
  throw noInput(`Every document in ${given} is a draft. To include drafts, add --drafts.`)
}

/** One note for all drafts, at the first. */
export function noteDrafts({ drafts = [] }: Input, accepted: Accepted): Diagnostic[] {
  const [first, ...others] = drafts
  if (!first) return []
  const names = others.slice(0, MOST_NAMED).map((path) => relative('', path))
  if (others.length > MOST_NAMED) names.push(`${others.length - MOST_NAMED} more`)
  const also = others.length > 0 ? ` The same goes for ${names.join(', ')}.` : ''
  const message = `This page is left out, as it is a draft.${also} To include drafts, add --drafts.`
  return diagnoseFile({ code: 'left-out', message }, accepted, first)
}

/** Pages that an earlier build has left in `out`. We delete nothing there, so the user must. */
export function findStaleDrafts(input: Input, out: string, accepted: Accepted): Diagnostic[] {
  const pageOf = (path: string): string =>
    join(out, nameBelow(input.folder, path).replace(MARKDOWN, '.html'))
  return (input.drafts ?? []).flatMap((draft) => {
    const page = pageOf(draft)
    if (!isFile(page) || input.documents.some((path) => pageOf(path) === page)) return []
    const message =
      `This is a draft, but ${page} is still there from an earlier build, and would be ` +
      'published. Delete it, with any pictures and PDFs that only it uses.'
    return diagnoseFile({ code: 'stale-draft', message }, accepted, draft)
  })
}

/** Whether a link in the document `from` means a draft. */
export function leadsToDraft({ drafts = [] }: Input, from: string, given: string): boolean {
  if (drafts.length === 0) return false
  // A page that an earlier build has left beside a draft is that draft too.
  const document = documentAt(resolve(dirname(from), given).replace(/\.html$/, ''))
  return document !== undefined && drafts.includes(document)
}
