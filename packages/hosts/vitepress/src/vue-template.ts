// VitePress compiles a page's HTML as a Vue template.
import { HTML, mapImages, type Format } from '@quietzone/compile'
import { isFromRoot, isRelative, pathIn } from '@quietzone/project'

export interface Routing {
  /** With a slash at each end. */
  base: string
  cleanUrls: boolean | undefined
}

const LINK = /(<a\s(?:(?:[^"<>]|"[^"]*")*?\s)?href=")([^"]+)/g

/** Vue collapses a run of spaces even under `v-pre`, but not across an element. */
function keepSpaces(html: string): string {
  return html.replace(/>[^<]+/g, (text) => text.replace(/ (?= )/g, ' <wbr/>'))
}

/** Vue bundles a picture whose path begins with a dot, and adds the base to one from the root. */
function pictureAddress(address: string, { base }: Routing): string {
  if (isRelative(address)) return `./${pathIn(address)}`
  return address.startsWith(base) && isFromRoot(address) ? address.slice(base.length - 1) : address
}

/** As VitePress treats the links of the Markdown around it. */
function linkAddress(address: string, { base, cleanUrls }: Routing): string {
  if (!isRelative(address) && !isFromRoot(address)) return address
  const [path = ''] = address.split(/[?#]/, 1)
  const page = path.replace(/(^|\/)index\.md$/, '$1').replace(/\.md$/, cleanUrls ? '' : '.html')
  const lacksBase = isFromRoot(page) && !page.startsWith(base)
  const whole = lacksBase ? base + page.slice(1) : page
  return (whole || (path && './')) + address.slice(path.length)
}

export function vueTemplate(routing: () => Routing): Format<string> {
  return {
    ...HTML,
    barcode: (barcode) => keepSpaces(HTML.barcode(barcode)),
    markup: (html) =>
      mapImages(html, (address) => pictureAddress(address, routing())).replace(
        LINK,
        (_, before: string, address: string) => before + linkAddress(address, routing()),
      ),
  }
}

/** Stops Vue from reading `{{ … }}` in a value, a cell or a message as an expression. */
export function withoutExpressions(element: string): string {
  return element.replace(/^\s*<[a-z]+/, '$& v-pre')
}
