// Pieces of CSS, for labels and for the pages of a catalog.
import { trimmed } from '@quietzone/core'

/** Any text as a CSS string. */
export function cssString(text: string): string {
  const escaped = text.replace(/[^\w .,-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `)
  return `"${escaped}"`
}

export function mm(length: number): string {
  return `${trimmed(length)}mm`
}

export function pageSize({ width, height }: { width: number; height: number }): string {
  return `size:${mm(width)} ${mm(height)}`
}

/** Carries a rule in the body of a page. Vue refuses a `<style>` there, but not a `<link>`. */
export function ruleLink(css: string): string {
  return `<link rel="stylesheet" href="data:text/css,${encodeURIComponent(css)}">`
}
