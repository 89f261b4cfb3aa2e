// A page loads a catalog's photos when they come near the window, and at the size that it shows them.
import { parse } from 'node:path'
import type { PagePhoto } from '@quietzone/catalog/drawing'
import { escapeHtml } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import type { ProjectFiles } from '@quietzone/project'
import { decodeHTMLAttribute } from 'entities/decode'
import { IMAGE } from './images.ts'

/** A photo is a picture with this attribute, which ends in its width on a wide screen. */
const SIZES = / sizes="((?:[^"]*\s)?(\d+)px)"/
/** An author who has set one of these has seen to the picture. */
const OWN = / (?:srcset|loading)="/
const OWN_SIZE = / (?:width|height|style)="/

interface Publishing {
  /** Chrome is to print the page, from the originals. */
  isPrinted: boolean
  /** The file behind an address, if copies may take its place. */
  pathOf(address: string): string | undefined
}

interface Published extends Omit<PagePhoto, 'copies'> {
  copies: { width: number; address: string }[]
}

function sizesOf(tag: string): RegExpExecArray | null {
  return OWN.test(tag) ? null : SIZES.exec(tag)
}

/** By the address as the HTML has it. */
function publish(html: string, files: ProjectFiles, host: Publishing): Map<string, Published> {
  const paths = new Map<string, string | undefined>()
  const shown = new Map<string, number>()
  for (const [tag, , source = ''] of html.matchAll(IMAGE)) {
    const width = sizesOf(tag)?.[2]
    if (!width) continue
    if (!paths.has(source)) paths.set(source, host.pathOf(decodeHTMLAttribute(source)))
    const path = paths.get(source)
    if (path) shown.set(path, Math.max(shown.get(path) ?? 0, Number(width)))
  }
  const published = new Map<string, Published>()
  if (shown.size === 0) return published
  const photos = onDemand(import('./on-demand.ts')).photosForPage(files.root, shown)
  for (const [source, path = ''] of paths) {
    const photo = photos.get(path)
    if (!photo) continue
    const copies = photo.copies.map(({ width, bytes }) => ({
      width,
      address: files.emit(`${parse(path).name}-${width}.webp`, bytes, path)!,
    }))
    published.set(source, { ...photo, copies })
  }
  return published
}

/** `copies` are the addresses that have replaced those of the originals. */
export function withPhotos(
  html: string,
  files: ProjectFiles,
  host: Publishing,
): { page: string; copies: Set<string> } {
  const published = host.isPrinted ? undefined : publish(html, files, host)
  const copies = new Set<string>()
  const page = html.replace(IMAGE, (tag, before: string, source: string, after: string) => {
    const sizes = sizesOf(tag)
    if (!sizes) return tag
    const photo = published?.get(source)
    let attributes = published ? ' loading="lazy"' : ''
    const getsSize = photo && !OWN_SIZE.test(tag)
    if (getsSize) attributes += ` width="${photo.width}" height="${photo.height}"`
    const largest = photo?.copies.at(-1)
    if (!photo || !largest) return tag.replace(SIZES, attributes)
    const set = photo.copies.map(({ address, width }) => `${address} ${width}w`).join(', ')
    // A browser that knows `auto` measures the picture, and any other reads on. It needs both sides.
    attributes += ` sizes="${getsSize ? 'auto, ' : ''}${sizes[1]}" srcset="${escapeHtml(set)}"`
    copies.add(largest.address)
    // Where a script makes the element, `src` must come last, or its file is fetched at once.
    const rest = (before + escapeHtml(largest.address) + after).replace(SIZES, '')
    return `<img${attributes}${rest.slice('<img'.length)}`
  })
  return { page, copies }
}
