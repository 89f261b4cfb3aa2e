// The photos of a web page: their sizes, and smaller copies that are kept from one build to the next.
import { readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { BarcodeError } from '@quietzone/core'
import { cacheFolder, hashOf, isFile, orRefusal, readBytes, writeCached } from '@quietzone/project'
import { readBitmap, standing } from './bitmap.ts'
import { findSharp } from './sharp.ts'
import { startTask } from './worker/start.ts'

export interface PagePhoto {
  /** In pixels, as it stands upright. */
  width: number
  height: number
  /** WebP files, from the narrowest on. There are none where the original is to be shown. */
  copies: { width: number; bytes: Uint8Array }[]
}

/** In pixels. Each has about twice the bytes of the one before. */
const WIDTHS = [160, 320, 480, 720, 1080, 1600]
/** Pixels for each CSS pixel. A denser screen shows no more of a photo. */
const MOST_DENSITY = 2.5
/** A file of at most this many bytes has too little to save. */
const SMALL_FILE = 12_000
/** Each photo that is being scaled is held in memory. */
const AT_ONCE = 4

function widthsFor(own: number, shown: number): number[] {
  const enough = WIDTHS.find((width) => width >= shown * MOST_DENSITY) ?? WIDTHS.at(-1)!
  const greatest = Math.min(own, enough)
  return [...WIDTHS.filter((width) => width < greatest), greatest]
}

/** Starts the work. The function that it gives waits for the result. */
function start(root: string, path: string, shown: number): (() => PagePhoto) | undefined {
  const bytes = readBytes(path)
  const bitmap = readBitmap(bytes, { name: path, source: path, sharp: () => findSharp(root) })
  if (!bitmap) return undefined
  const { width, height } = standing(bitmap)
  const sharp = bytes.length > SMALL_FILE && findSharp(root)
  if (!sharp) return () => ({ width, height, copies: [] })
  const widths = widthsFor(width, shown)
  const folder = join(cacheFolder(root, 'scaled'), hashOf(bytes).slice(0, 32))
  const paths = widths.map((one) => join(folder, `${one}.webp`))
  const pending = paths.every(isFile) ? undefined : startTask('webCopies', { sharp, bytes, widths })
  return () => {
    const answer = pending?.wait()
    if (answer) {
      const made = 'output' in answer ? answer.output : []
      if (made.length === 0) return { width, height, copies: [] }
      made.forEach((copy, index) => writeCached(paths[index]!, copy))
    }
    utimesSync(folder, new Date(), new Date())
    const copies = paths.map((one, index) => ({ width: widths[index]!, bytes: readFileSync(one) }))
    return { width, height, copies }
  }
}

/**
 * `shown` has, by its path, the most CSS pixels that each picture is wide. One that is no bitmap, or
 * cannot be read, is missing from the result: whoever publishes the original says what is wrong.
 */
export function photosForPage(
  root: string,
  shown: ReadonlyMap<string, number>,
): Map<string, PagePhoto> {
  const photos = new Map<string, PagePhoto>()
  const finishers: (() => void)[] = []
  for (const [path, width] of shown) {
    const wait = orRefusal(() => start(root, path, width))
    if (!wait || wait instanceof BarcodeError) continue
    if (finishers.push(() => photos.set(path, wait())) === AT_ONCE) finishers.shift()!()
  }
  for (const finish of finishers) finish()
  return photos
}
