// For the hosts that compile a page's HTML as a Vue template.
import { HTML, mapImages, type Format } from '@quietzone/compile'
import { isRelative, pathIn } from '@quietzone/project'

/** Vue collapses a run of spaces even under `v-pre`, but not across an element. */
function keepSpaces(html: string): string {
  return html.replace(/>[^<]+/g, (text) => text.replace(/ (?= )/g, ' <wbr/>'))
}

/** Vue would look for these on disk, where they are not. It leaves a name in capitals alone. */
function keepScaledPhotos(html: string): string {
  return html.replace(
    /(<img loading="lazy"[^>]*) srcset=("[^"]*\.webp \d+w"[^>]*) src=/g,
    '$1 SRCSET=$2 SRC=',
  )
}

export const VUE_TEMPLATE: Format<string> = {
  ...HTML,
  barcode: (barcode) => keepSpaces(HTML.barcode(barcode)),
  // Vue bundles a picture only if its path begins with a dot.
  markup: (html) =>
    mapImages(keepScaledPhotos(html), (address) =>
      isRelative(address) ? `./${pathIn(address)}` : address,
    ),
}

/** Stops Vue from reading `{{ … }}` in a value, a cell or a message as an expression. */
export function withoutExpressions(element: string): string {
  return element.replace(/^\s*<[a-z]+/, '$& v-pre')
}
