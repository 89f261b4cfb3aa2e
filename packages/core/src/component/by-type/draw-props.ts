// Stands in for ../draw-props.ts in dist/by-type, where a page loads only the types that it names.
import {
  badOption,
  BarcodeError,
  DEFAULT_TYPE,
  encodeValue,
  findSymbology,
  fontHast,
  type Settings,
} from '@quietzone/core'
import { soleValue, tagOfProps } from '@quietzone/core/markup'
import type { DrawProps } from '../draw-props.ts'

let drawWithOptions: DrawProps | undefined

/** For tags whose options or fields are read in the browser, or that are not drawn by the font. */
export function drawOthersWith(draw: DrawProps): void {
  drawWithOptions = draw
}

/** Vue hands a component's other attributes to its root, and React can clone an element. */
function unforeseen(name: string): BarcodeError {
  return badOption(
    `This <Barcode> was built without the ${name} that it is now given from outside. ` +
      `Pass ${name} on the tag itself, as a computed prop.`,
  )
}

/** `qzSettings` holds a tag's options and the plugin's defaults, as read at build time. */
export const drawProps: DrawProps = ({ qzSettings, ...props }, defaults) => {
  const settings = qzSettings as Settings | undefined
  const symbology = findSymbology(
    String((settings ?? props).type ?? defaults?.type ?? DEFAULT_TYPE),
  )
  if (!symbology) throw unforeseen('type')
  if (!settings) return drawWithOptions!(props, defaults)
  const { attributes } = tagOfProps(props)
  const other = attributes.find(([name]) => name !== 'value' && name !== 'input')
  if (other) throw unforeseen(other[0])
  const values = attributes.map(([, value]) => value)
  // A symbology may write to the settings that it is given.
  const barcode = encodeValue(soleValue('Barcode', values), symbology, { ...settings })
  return { element: fontHast(barcode), notices: barcode.notices }
}
