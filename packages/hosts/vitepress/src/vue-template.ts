// The addresses in a catalog, as VitePress needs them.
import { mapImages, type Format } from '@quietzone/compile'
import { VUE_TEMPLATE } from '@quietzone/hosts/markdown-it'
import { isFromRoot, isRelative } from '@quietzone/project'

export interface Routing {
  /** With a slash at each end. */
  base: string
  cleanUrls: boolean | undefined
}

const LINK = /(<a\s(?:(?:[^"<>]|"[^"]*")*?\s)?href=")([^"]+)/g

/** Vue adds the base to a picture from the root. */
function pictureAddress(address: string, { base }: Routing): string {
  return address.startsWith(base) && isFromRoot(address) ? address.slice(base.length - 1) : address
}

/** The address of the page that a Markdown file becomes. */
export function pagePath(file: string, cleanUrls: boolean | undefined): string {
  return file.replace(/(^|\/)index\.md$/, '$1').replace(/\.md$/, cleanUrls ? '' : '.html')
}

/** As VitePress treats the links of the Markdown around it. */
function linkAddress(address: string, { base, cleanUrls }: Routing): string {
  if (!isRelative(address) && !isFromRoot(address)) return address
  const [path = ''] = address.split(/[?#]/, 1)
  const page = pagePath(path, cleanUrls)
  const lacksBase = isFromRoot(page) && !page.startsWith(base)
  const whole = lacksBase ? base + page.slice(1) : page
  return (whole || (path && './')) + address.slice(path.length)
}

export function vueTemplate(routing: () => Routing): Format<string> {
  return {
    ...VUE_TEMPLATE,
    markup: (html) =>
      mapImages(VUE_TEMPLATE.markup(html), (address) => pictureAddress(address, routing())).replace(
        LINK,
        (_, before: string, address: string) => before + linkAddress(address, routing()),
      ),
  }
}
