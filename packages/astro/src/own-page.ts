// Which of the pages that show a collection entry is its own. Only the site's routes could say,
// and they are code, so this goes by the name that nearly every route is made from.
import { basename, dirname } from 'node:path'
import { pathIn, readFrontmatter, savedText } from '@quietzone/project'

/** A route may leave out the signs of a file's name, and a date or number at its start. */
function fold(name: string): string {
  const words = name.toLowerCase().replace(/^[\d_.-]+[_.-](?=\p{L})/u, '')
  return words.replace(/[^\p{L}\p{N}]/gu, '')
}

function nameOf(file: string): string {
  const name = basename(file).replace(/\.\w+$/, '')
  const slug = readFrontmatter(savedText(file))?.data.slug
  if (typeof slug === 'string') return basename(slug)
  return name === 'index' ? basename(dirname(file)) : name
}

/**
 * The paths among `shownOn` that are named after the document, the shortest first. There are
 * several for a page in several languages, and none if that would be a guess.
 */
export function ownPages(file: string, shownOn: Iterable<string>): string[] {
  const name = fold(nameOf(file))
  const named = [...shownOn]
    .filter((path) => fold(basename(pathIn(path), '.html')) === name)
    .sort((a, b) => a.length - b.length)
  // Translations differ only in a first folder, of a language's code.
  const routes = named.map((path) => path.replace(/^\/[a-z]{2}(?:-\w+)?(?=\/)/i, ''))
  return new Set(routes).size === 1 ? named : []
}
