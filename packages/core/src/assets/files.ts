// The stylesheet and fonts, as they lie in the installed package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { FONT_NAMES } from '@quietzone/fonts'
import { distPath } from './dist.ts'

export function stylesheetPath(): string {
  return distPath('style.css')
}

export function fontPaths(): string[] {
  return FONT_NAMES.flatMap((name) => [`${name}.woff2`, `${name}.woff`]).map(distPath)
}

/** The stylesheet, as `quietzone.css`, and the fonts that it expects beside it. */
export function assetFiles(): Map<string, Uint8Array> {
  const files = new Map([['quietzone.css', readFileSync(stylesheetPath())]])
  for (const path of fontPaths()) files.set(basename(path), readFileSync(path))
  return files
}

/**
 * Writes `quietzone.css` and its fonts into a folder, which is created if need be.
 * @returns The path of the stylesheet, for the page to link to.
 */
export function writeAssets(folder: string): string {
  mkdirSync(folder, { recursive: true })
  for (const [name, bytes] of assetFiles()) writeFileSync(join(folder, name), bytes)
  return join(folder, 'quietzone.css')
}

/** The stylesheet with its fonts inside, for the `<style>` of a self-contained page. */
export function inlineStylesheet(): string {
  return readFileSync(stylesheetPath(), 'utf8').replace(
    /src:url\(\.\/([\w-]+\.woff2)\)[^;}]*/g,
    (_, font: string) => {
      const base64 = readFileSync(distPath(font), 'base64')
      return `src:url(data:font/woff2;base64,${base64})format("woff2")`
    },
  )
}
