// Finds a book's pictures, and checks them and its words.
import { isAllWhite } from '@quietzone/catalog/drawing'
import { BarcodeError, MM_PER_INCH, quote, type Notice } from '@quietzone/core'
import { backCoverPage, coverPage } from './cover.ts'
import { holdsFooter } from './margins.ts'
import type { BookStyle } from './style.ts'
import type { Typesetter } from './typesetter.ts'

/** In pixels an inch. Print shops ask for `wanted`, and a desk printer forgives more than a press. */
const RESOLUTION = { wanted: 300, press: 200, desk: 100 }

const WHITE_BRAND: Notice = {
  code: 'white-brand',
  message:
    'The brand is all white, and is printed on white. Use the logo that is made for a light ground.',
}

function tooCoarse(style: BookStyle, side: 'cover' | 'backCover', setter: Typesetter): Notice[] {
  const page = side === 'cover' ? coverPage(style, setter, '') : backCoverPage(style, setter, '')
  const shown = page.labels[0]!.items[0]
  if (shown?.kind !== 'picture') return []
  const { picture, width, height, address } = shown
  if (!picture.parts || picture.outlines || picture.parts[0]?.bitmap.format === 'SVG') return []
  const resolution = (picture.width / width) * MM_PER_INCH
  if (resolution >= (style.bleed === undefined ? RESOLUTION.desk : RESOLUTION.press)) return []
  const pixels = [width, height].map((mm) => Math.ceil((mm / MM_PER_INCH) * RESOLUTION.wanted))
  const name = /^(data|https?):/i.test(address) ? '' : ` ${quote(address)}`
  const message =
    `The ${side === 'cover' ? 'cover' : 'back cover'}${name} has ${Math.floor(resolution)} pixels ` +
    `an inch, and will print blurred. For ${RESOLUTION.wanted}, use one of ${pixels.join(' × ')} pixels.`
  return [{ code: 'coarse-picture', message }]
}

/** `report` is told which option each notice is about. */
export function readBookStyle(
  given: BookStyle<string>,
  setter: Typesetter,
  report: (notice: Notice, option: keyof BookStyle) => void,
): BookStyle {
  const { runningTitle, footer, booklet, bleed } = given
  const style: BookStyle = { runningTitle, footer, booklet, bleed }
  for (const option of ['brand', 'cover', 'backCover'] as const) {
    const address = given[option]
    if (address === undefined) continue
    const picture = setter.pictures.get(address)
    const isMissing = picture instanceof BarcodeError
    const notice = isMissing ? picture : picture.notice
    if (notice) report(notice, option)
    style[option] = { picture: isMissing || !picture.parts ? undefined : picture, address }
    if (option !== 'brand') {
      for (const coarse of tooCoarse(style, option, setter)) report(coarse, option)
    } else if (!isMissing && isAllWhite(picture)) report(WHITE_BRAND, option)
  }
  for (const option of ['runningTitle', 'footer'] as const)
    setter.checkCharacters(given[option], (code, message) => report({ code, message }, option))
  if (footer && !holdsFooter(footer, setter.paper, setter.fonts)) {
    const message = 'The footer is too long to be read at the foot of a page. Shorten it.'
    report({ code: 'does-not-fit', message }, 'footer')
  }
  return style
}
