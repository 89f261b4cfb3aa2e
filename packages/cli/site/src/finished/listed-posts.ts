// A list of posts repeats their barcodes, and there `{page.url}` would be the list's address.
import { existsSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Accepted } from '@quietzone/core'
import type { Diagnostic, Point } from '@quietzone/core/markup'
import { diagnoseFile } from '../diagnostics.ts'

/** A fence or tag that has `{page.url}`. */
export interface PageUrlUse {
  /** Its markup, which is the same wherever the generator has repeated it. */
  markup: string
  at: Point
  /** Whether it looks like part of a post, and not of the layout. */
  isInPost: boolean
}

export interface AddressedPage {
  file: string
  /** Its place in the site. */
  path: string
  uses: PageUrlUse[]
  articles: number
}

const LIST_PATH = /(^|\/)(page\/?\d+|tags?|categor(y|ies)|archives?|authors?)\//
const HUGO_FILES = ['hugo.toml', 'hugo.yaml', 'hugo.json', '.hugo_build.lock']

function timesIn({ uses }: AddressedPage, markup: string): number {
  return uses.filter((use) => use.markup === markup).length
}

function looksLikeList(page: AddressedPage, others: AddressedPage[]): boolean {
  if (page.articles > 1 || LIST_PATH.test(page.path)) return true
  if (posix.basename(page.path) !== 'index.html') return false
  // Hugo makes a list of each folder that has pages below it, usually with a feed.
  if (existsSync(join(dirname(page.file), 'index.xml'))) return true
  const folder = page.path.slice(0, -'index.html'.length)
  const isAbove = others.some((other) => other !== page && other.path.startsWith(folder))
  return isAbove && HUGO_FILES.some((name) => existsSync(name))
}

/** A doubt for each page that seems to show the `{page.url}` of another. */
export function findListedPosts(pages: AddressedPage[], accepted: Accepted): Diagnostic[] {
  const byMarkup = new Map<string, AddressedPage[]>()
  for (const page of pages) {
    for (const markup of new Set(page.uses.map((use) => use.markup))) {
      if (!byMarkup.has(markup)) byMarkup.set(markup, [])
      byMarkup.get(markup)!.push(page)
    }
  }
  return pages.flatMap((page) => {
    const listed = page.uses.find(({ markup, isInPost }) => {
      const showing = byMarkup.get(markup)!
      if (showing.length < 2) return false
      const times = timesIn(page, markup)
      const isRepeated = times > 1 && showing.some((other) => timesIn(other, markup) < times)
      return isRepeated || (isInPost && looksLikeList(page, showing))
    })
    if (!listed) return []
    const message =
      "This page seems to list posts, so {page.url} would be the list's address and not the " +
      "post's. Have the generator fill in the address: in Hugo, write a fence, with the render " +
      "hook from the manual's page on generators."
    return diagnoseFile({ code: 'listed-post', message }, accepted, page.file, listed.at)
  })
}
