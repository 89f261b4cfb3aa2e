// How the stylesheet gets to a page that only the remark, rehype or markdown-it plugin has drawn.
import { resolve } from 'node:path'
import { inlineStylesheet } from './files.ts'

const styledBySite = new Set<string>()

/** A site's plugin says that it sees to the stylesheet of a document that another plugin draws. */
export function claimStyles(file: string): void {
  styledBySite.add(resolve(file))
}

export function areStylesClaimed(file: string | undefined): boolean {
  return file !== undefined && styledBySite.size > 0 && styledBySite.has(resolve(file))
}

let address: string | undefined

/**
 * The stylesheet as an address, with no character that HTML or url() escapes. A `<link>` to it serves where
 * a `<style>` does not: Vue's compiler drops that, servers of Vue and React 18 escape its text, and
 * a sanitiser may show it.
 */
export function stylesheetAddress(): string {
  const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16)}`
  return (address ??= `data:text/css;charset=utf-8,${encodeURI(inlineStylesheet()).replace(/[#&'()]/g, escape)}`)
}
