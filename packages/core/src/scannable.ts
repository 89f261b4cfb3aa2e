// The size that a symbol will have, and notices about sizes and colours that will not scan.
import { fullHeight, fullWidth } from './extent.ts'
import { MM_PER_INCH, MM_PER_PX, trimmed } from './length.ts'
import { isFixed } from './looks.ts'
import type { Notify } from './notice.ts'
import type { Settings } from './options/types.ts'
import type { Encoded, Symbology } from './symbologies/symbology.ts'

/** The text width of an A4 or Letter page with narrow margins, in mm. */
const PAGE_WIDTH = 190
/** ISO/IEC 15416 symbol contrast for grade C, the least that GS1 accepts. */
const LEAST_CONTRAST = 0.4

/** The module in mm that the options ask for, or `undefined` for the type's default. */
export function chooseModule(encoded: Encoded, settings: Settings): number | undefined {
  const { look } = encoded
  let { module } = settings
  if (look.rowHeight && settings.height) module ??= settings.height / fullHeight(encoded)
  if (isFixed(look)) module ??= look.module.target
  if (!settings.dpi) return module
  const { least, most = Infinity, target } = look.module
  const dot = MM_PER_INCH / settings.dpi
  const wanted = module ?? target
  const dots = Math.max(1, Math.round(wanted / dot))
  // Rounding must not take a size that the standard allows out of its range.
  if (isFixed(look) || wanted < least || wanted > most) return dots * dot
  if (dots * dot < least) return (dots + 1) * dot
  return (dots * dot > most && (dots - 1) * dot >= least ? dots - 1 : dots) * dot
}

/** How much red light a hex colour reflects, from 0 to 1, when printed on white. */
function redReflectance(hex: string): number {
  const opacity = hex.length > 7 ? parseInt(hex.slice(7), 16) / 255 : 1
  const red = (parseInt(hex.slice(1, 3), 16) / 255) * opacity + (1 - opacity)
  return red <= 0.04045 ? red / 12.92 : ((red + 0.055) / 1.055) ** 2.4
}

function checkColours(
  { color = '#000000', background = '#ffffff' }: Settings,
  notify: Notify,
): void {
  const contrast = redReflectance(background) - redReflectance(color)
  const pair = `${color} on ${background}`
  if (contrast <= -LEAST_CONTRAST) {
    notify(
      'poor-contrast',
      `${pair} is light on dark, which most scanners cannot read. Swap color and background.`,
    )
  } else if (contrast < LEAST_CONTRAST) {
    notify(
      'poor-contrast',
      `${pair} has too little contrast under a scanner's red light, where red looks white and ` +
        'blue and green look black. Use black, dark blue or dark green bars on white or yellow.',
    )
  } else if (background.length > 7) {
    notify(
      'poor-contrast',
      `The background ${background} is transparent, so the barcode will not scan on a dark page. ` +
        'Use a light, solid colour.',
    )
  }
}

/** The standards' largest sizes are for print. */
const isForScreen = (module: number): boolean => Number.isInteger(trimmed(module / MM_PER_PX))

const mm = (length: number): string => `${Number(length.toPrecision(3))}mm`

function checkModule(
  title: string,
  { look, pattern }: Encoded,
  { dpi, literal }: Settings,
  module: number,
  notify: Notify,
): void {
  const { least, most = Infinity, target } = look.module
  if (isFixed(look)) {
    const tolerance = dpi ? MM_PER_INCH / dpi / 2 : 0
    if (literal || Math.abs(module - target) <= tolerance + 1e-3) return
    notify(
      'bank-rule',
      `A ${title} is printed ${mm(target * pattern.width)} wide, and this one is ` +
        `${mm(module * pattern.width)}. Remove module and height.`,
    )
  } else if (module < least - 1e-4) {
    notify(
      'symbol-size',
      `A module of ${mm(module)} is below the least size for ${title}, ${mm(least)}, and may not ` +
        `scan. Use module=${mm(least)} or more.`,
    )
  } else if (module > most + 1e-2 && !literal && !isForScreen(module)) {
    notify(
      'symbol-size',
      `A module of ${mm(module)} is above the largest size for ${title}, ${most}mm, and a ` +
        `verifier will fail it. Use module=${most}mm or less.`,
    )
  }
}

export function checkScannable(
  { title }: Symbology,
  encoded: Encoded,
  settings: Settings,
  module: number | undefined,
  notify: Notify,
): void {
  const { least, target } = encoded.look.module
  if (settings.color || settings.background) checkColours(settings, notify)
  if (module !== undefined) checkModule(title, encoded, settings, module, notify)
  const modules = fullWidth(encoded)
  const width = modules * (module ?? target)
  if (width > PAGE_WIDTH && !encoded.look.rowHeight) {
    const fitting = Math.floor((PAGE_WIDTH / modules) * 100) / 100
    const smaller = fitting >= least ? `use module=${mm(fitting)}, ` : ''
    notify(
      'symbol-size',
      `This ${title} is ${mm(width)} long, too long for a page and for most scanners. ` +
        `Shorten the value, ${smaller}or use qr or datamatrix.`,
    )
  }
}
