// Where the pictures of `output=png` go: into the site, if the host can add a file to it.
import { escapeHtml } from '@quietzone/core'
import { isWebAddress, pageAddress } from '@quietzone/core/markup'
import { emittedPath, hashOf } from '@quietzone/project'
import type { Config } from './options.ts'
import type { PageFacts } from './source.ts'

/** Takes a picture, and gives its address. Without one, it goes into the page. */
export type PublishPng = (bytes: Uint8Array) => string | undefined

const EMBEDDED = /(?<=<img class="qz-png[^"]*" src=")data:image\/png;base64,([^"]+)/g

/** The name says nothing of the value, which may be a secret, and changes with the picture. */
export function pngName(bytes: Uint8Array): string {
  return `barcode-${hashOf(bytes).slice(0, 16)}.png`
}

export function isPngName(name: string): boolean {
  return /^barcode-[\da-f]{16}\.png$/.test(name)
}

export function pngPublisher(
  config: Pick<Config, 'emit' | 'site' | 'base' | 'isPreview'>,
  page: PageFacts = {},
): PublishPng {
  return (bytes) => {
    const path = emittedPath('.', '.', pngName(bytes))
    const address = config.emit?.(path, bytes)
    const site = config.site ?? page.site
    // Dev servers set this variable. The published site does not have their pictures yet.
    const { isPreview = process.env.NODE_ENV === 'development' } = config
    if (address === undefined || isPreview || !isWebAddress(site)) return address
    return pageAddress({ path, base: page.base ?? config.base }, site)
  }
}

/** A catalog's HTML, with its symbols' pictures published. */
export function publishEmbedded(html: string, publish: PublishPng): string {
  if (!html.includes('qz-png')) return html
  return html.replace(EMBEDDED, (whole, data: string) => {
    const address = publish(Buffer.from(data, 'base64'))
    return address === undefined ? whole : escapeHtml(address)
  })
}
