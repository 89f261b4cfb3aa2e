import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page } from 'puppeteer-core'
import { scan } from '../../../test/support/zxing.ts'
import { workspace } from './workspace.ts'

let folder: string | undefined
let pages = 0

/** Writes a page and gives its URL. Only a page with our markup links our stylesheet. */
export function writePage(style: string, body: string): string {
  const link = body.includes('data-bars')
    ? `<link rel="stylesheet" href="${import.meta.resolve('quietzone/style.css')}">`
    : ''
  const path = join((folder ??= workspace()), `${pages++}.html`)
  writeFileSync(path, `<!doctype html><meta charset="utf-8">${link}<style>${style}</style>${body}`)
  return pathToFileURL(path).href
}

/** Opens a page and waits until it has been painted with its fonts. */
export async function show(page: Page, url: string): Promise<void> {
  await page.goto(url)
  await page.evaluate(async () => {
    document.body.getBoundingClientRect()
    await document.fonts.ready
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  })
}

/** Fails unless zxing reads the first of our barcodes on the page, from screenshots, as `values`. */
export async function expectOnScreen(page: Page, values: string[]): Promise<void> {
  for (const [index, value] of values.entries()) {
    const barcode = await page.evaluateHandle((at) => document.querySelectorAll('.qz')[at]!, index)
    const [result] = await scan(await barcode.screenshot())
    if (result?.text !== value) throw new Error(`${value} is read from the page as ${result?.text}`)
  }
}
