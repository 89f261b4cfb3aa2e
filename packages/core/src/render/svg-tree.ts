import type { Element } from 'hast'
import { fullHeight, fullWidth } from '../extent.ts'
import { cssLength, MM_PER_PX, trimmed } from '../length.ts'
import type { Barcode } from '../prepare.ts'
import { accessibleName, surround } from './caption.ts'
import { symbolPath } from './svg-path.ts'
import { textElements } from './svg-text.ts'
import { classList, element } from './tree.ts'

/** Turns the picture about the origin and moves it back into view. */
function turn(degrees: number, width: number, height: number): string | undefined {
  const shift = { 90: `${height} 0`, 180: `${width} ${height}`, 270: `0 ${width}` }[degrees]
  return shift && `translate(${shift}) rotate(${degrees})`
}

/**
 * The barcode as an SVG that needs no stylesheet. It has one size for screen and print, so
 * unless the options set a module it takes the screen's, which is a whole number of pixels.
 */
export function svgTree(barcode: Barcode): Element {
  const { settings, encoded } = barcode
  const { look } = encoded
  const { rotate = 0, color = '#000', background = '#fff' } = settings
  const module = barcode.module ?? look.screen * MM_PER_PX
  const bars = fullHeight(encoded) || (settings.height ? settings.height / module : look.height)
  const { above, below } = surround(barcode, module)
  const width = fullWidth(encoded)
  const height = trimmed(above + bars + below)
  const [across, down] = rotate % 180 === 0 ? [width, height] : [height, width]
  const properties = {
    xmlns: 'http://www.w3.org/2000/svg',
    className: classList(`qz-svg ${settings.class ?? ''}`),
    id: settings.id,
    role: 'img',
    ariaLabel: accessibleName(barcode),
    width: cssLength(across * module),
    height: cssLength(down * module),
    viewBox: `0 0 ${across} ${down}`,
    direction: 'ltr',
  }
  return element('svg', properties, [
    element('path', { fill: background, d: `M0 0h${across}v${down}H0z` }),
    element('g', { fill: color, transform: turn(rotate, width, height) }, [
      element('path', { d: symbolPath(encoded, above, bars) }),
      ...textElements(barcode, module, above, above + bars, height),
    ]),
  ])
}
