// One label or one symbol as a page of its own.
import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { BarcodeError, figure, quote, type Barcode } from '@quietzone/core'
import type { Drawing, Label, Page } from './drawing.ts'
import { channelsOf, WHITE } from './paint/canvas.ts'
import { bytesAt } from './pictures/address.ts'
import type { Picture } from './pictures/picture.ts'
import { readPicture } from './pictures/read.ts'
import { badPicture } from './pictures/refusal.ts'
import { placeSymbol } from './symbol.ts'
import { Fonts } from './text/fonts.ts'

export function pageOf(label: Label): Page {
  return { width: label.width, height: label.height, labels: [{ ...label, x: 0, y: 0 }] }
}

function readLogo(address: string): Picture {
  const inline = bytesAt(address)
  if (inline) return readPicture(inline, 'The logo')
  const name = `The logo ${quote(address)}`
  if (/^(https?:)?\/\//i.test(address)) {
    throw badPicture(name, 'is on the web', 'Download it, and give the path of the file.')
  }
  if (address.includes('\0') || !statSync(address, { throwIfNoEntry: false })?.isFile()) {
    throw badPicture(name, `was not found at ${resolve(address)}`, 'Correct its path.')
  }
  return readPicture(readFileSync(address), name)
}

function checkLetters(text: string, fonts: Fonts): void {
  const [missing] = fonts.missing(text)
  if (missing === undefined) return
  const code = missing.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
  throw new BarcodeError(
    'invalid-character',
    `No font on this computer has ${quote(missing)} (U+${code}), which is in the barcode's text. ` +
      'Install one that has it, such as a Noto font, or hide the text with text=false.',
  )
}

/**
 * A barcode on a page of its own size, with its quiet zones and its text. Its `logo` is a path
 * or a `data:` address.
 * @throws {BarcodeError} If its logo or its text cannot be drawn.
 */
export function drawBarcode(barcode: Barcode): Drawing {
  const { settings, encoded, symbology } = barcode
  const { dpi, rotate = 0, background = WHITE } = settings
  const module = barcode.module ?? encoded.look.module.target
  const opaque = { ...barcode, settings: { ...settings, background } }
  const address = encoded.inset?.logo
  const logo = address === undefined ? undefined : readLogo(address)
  const symbol = placeSymbol(opaque, { x: 0, y: 0, module, logo })
  const shown = figure(symbol.barcode, module)
  const fonts = new Fonts()
  checkLetters(shown.texts.map(({ text }) => text).join(''), fonts)
  const sides = [shown.width * module, shown.height * module]
  const [width = 0, height = 0] = rotate % 180 ? sides.reverse() : sides
  const page = pageOf({ x: 0, y: 0, width, height, items: [symbol] })
  const transparent = channelsOf(background)[3] < 255
  const title = settings.alt ?? `${symbology.title}: ${encoded.text}`
  return { pages: [{ ...page, transparent }], fonts, dpi, title }
}
