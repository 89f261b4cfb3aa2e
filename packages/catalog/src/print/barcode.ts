import { drawBarcode, PNG_DPI, writePdf, writePng, type Drawing } from '@quietzone/catalog/drawing'
import {
  BarcodeError,
  MM_PER_INCH,
  prepare,
  settle,
  withCode,
  type BarcodeValue,
  type Notice,
  type WrittenOptions,
} from '@quietzone/core'
import { codedError, emitWarning, type WarningOptions } from './warnings.ts'

/** A barcode's options. Here `logo` is a picture's path, or its `http(s):` or `data:` address. */
export interface PrintOptions<Type extends string = string, Level extends string = string>
  extends WrittenOptions<Type, Level>, WarningOptions {}

const isInPixels = (length: unknown): boolean =>
  typeof length === 'number' || /px\s*$/i.test(String(length))

/** A px is 1/96 in, which is not what someone who asks for a picture of 400px expects. */
function pixelNotices({ pages }: Drawing, options: PrintOptions): Notice[] {
  const name = (['height', 'module'] as const).find((one) => isInPixels(options[one]))
  if (!name || options.dpi) return []
  const { width, height } = pages[0]!
  const [across, down] = [width, height].map((mm) => Math.round((mm / MM_PER_INCH) * PNG_DPI))
  const message =
    `This PNG is ${across} × ${down} pixels, since a px of its ${name} is 1/96 in and it has ` +
    `${PNG_DPI} dpi. For a pixel to each px, use --dpi 96, or dpi: 96 in a program.`
  return [{ code: 'pixel-size', message }]
}

function draw(
  value: BarcodeValue,
  { onWarning = emitWarning, ...options }: PrintOptions,
  inspect?: (drawing: Drawing) => Notice[],
): Drawing {
  try {
    const barcode = prepare(value, options, undefined, { bracesMeant: false, judgesNotices: true })
    const notices = [...barcode.notices]
    const drawing = drawBarcode(barcode, (code, message) => notices.push({ code, message }))
    notices.push(...(inspect?.(drawing) ?? []))
    for (const verdict of settle(notices, barcode.settings.accept)) onWarning(withCode(verdict))
    return drawing
  } catch (error) {
    throw error instanceof BarcodeError ? codedError(error) : error
  }
}

/**
 * Draws a value as a PNG file, with its quiet zones and its text. Every bar is a whole number of
 * pixels at `dpi`, which is 300 by default and is recorded in the file.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toPng<Type extends string = string, Level extends string = string>(
  value: BarcodeValue,
  options: PrintOptions<Type, Level> = {},
): Uint8Array {
  const drawing = draw(value, { ...options, dpi: options.dpi ?? PNG_DPI }, (drawn) =>
    pixelNotices(drawn, options),
  )
  return writePng(drawing.pages[0]!, drawing)
}

/**
 * Draws a value as a PDF file, whose one page is the symbol with its quiet zones and its text.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toPdf<Type extends string = string, Level extends string = string>(
  value: BarcodeValue,
  options: PrintOptions<Type, Level> = {},
): Uint8Array {
  return Buffer.concat([...writePdf(draw(value, options))])
}
