// One symbol as a page of its own.
import {
  BarcodeError,
  codePointName,
  figure,
  quote,
  type Barcode,
  type Notify,
} from '@quietzone/core'
import { isOnWeb, ProjectFiles } from '@quietzone/project'
import type { Drawing } from './drawing.ts'
import { channelsOf, WHITE } from './paint/canvas.ts'
import type { Picture } from './pictures/picture.ts'
import { PictureStore } from './pictures/pictures.ts'
import { symbolSize } from './symbol-size.ts'
import { Fonts } from './text/fonts.ts'

/** The logo is all that there is to see besides the symbol, so one that is lacking is refused. */
function readLogo(given: string, notify: Notify): Picture {
  const isPath = !isOnWeb(given) && !/^\s*data:/i.test(given)
  const files = new ProjectFiles({ allow: isPath ? [given] : [] })
  files.fetches.trust(given)
  const address = isPath ? given.replace(/[%?#]/g, encodeURIComponent) : given
  const logo = new PictureStore(files, 'print').get(address, 'logo')
  if (logo instanceof BarcodeError) throw logo
  if (!logo.parts) throw new BarcodeError(logo.notice!.code, logo.notice!.message)
  if (logo.notice) notify(logo.notice.code, logo.notice.message)
  return logo
}

function checkLetters(text: string, fonts: Fonts): void {
  const [missing] = fonts.missing(text)
  if (missing === undefined) return
  throw new BarcodeError(
    'invalid-character',
    `No font on this computer has ${quote(missing)} (${codePointName(missing.codePointAt(0)!)}), which is in the barcode's text. ` +
      'Install one that has it, such as a Noto font, or hide the text with text=false.',
  )
}

/**
 * A barcode on a page of its own size, with its quiet zones and its text. Its `logo` is a path
 * or an address.
 * @throws {BarcodeError} If its logo or its text cannot be drawn.
 */
export function drawBarcode(barcode: Barcode, notify: Notify): Drawing {
  const { settings, encoded, symbology } = barcode
  const { dpi, background = WHITE } = settings
  const module = barcode.module ?? encoded.look.module.target
  const opaque = { ...barcode, settings: { ...settings, background } }
  const address = encoded.inset?.logo
  const logo = address === undefined ? undefined : readLogo(address, notify)
  const symbol = { kind: 'symbol', x: 0, y: 0, barcode: opaque, module, logo } as const
  const shown = figure(symbol.barcode, module)
  const fonts = new Fonts()
  checkLetters(shown.texts.map(({ text }) => text).join(''), fonts)
  const { width, height } = symbolSize(opaque, module)
  const labels = [{ x: 0, y: 0, width, height, items: [symbol] }]
  const transparent = channelsOf(background)[3] < 255
  const title = settings.alt ?? `${symbology.title}: ${encoded.text}`
  return {
    pages: [{ width, height, labels, transparent }],
    fonts,
    dpi,
    title,
    outlines: dpi === undefined,
  }
}
