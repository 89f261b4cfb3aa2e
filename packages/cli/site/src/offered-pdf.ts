// Whether a document offers itself as a PDF.
import { BarcodeError } from '@quietzone/core'
import { orRefusal, readFrontmatter, savedText } from '@quietzone/project'
import { optionsOfCards, readMarkdown } from './document.ts'

const MAY_OFFER = /\bpdf["']?\s*[=:]/

/** It does if its cards name one PDF. Where they name several, each is one catalog's. */
export function offersWholePdf(path: string): boolean {
  if (!MAY_OFFER.test(savedText(path))) return false
  const file = orRefusal(() => readMarkdown(path))
  if (file instanceof BarcodeError) return false
  const defaults = readFrontmatter(file.source)?.data?.quietzone as Record<string, unknown> | null
  if (defaults?.stock !== undefined) return false
  const names = optionsOfCards(file.markdown.children).flatMap(
    ({ pdf = defaults?.pdf }) => pdf ?? [],
  )
  return new Set(names).size === 1
}
