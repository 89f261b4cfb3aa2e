import { copyOf } from './bridge.ts'
import { BarcodeError, readAll } from './errors.ts'
import { resolveEscapes } from './escapes.ts'
import { readFields, takesFinished } from './fields.ts'
import { settle, type Notice, type Notify } from './notice.ts'
import { resolveOptions } from './options/resolve.ts'
import type { RawOptions, Settings } from './options/types.ts'
import type { WrittenOptions } from './options/written.ts'
import { withQuietZone } from './quiet-zone.ts'
import { checkScannable, chooseModule } from './scannable.ts'
import { withoutSecrets } from './secrets.ts'
import { fieldSlips, isPlain, placeholderHint, valueSlips } from './slips.ts'
import { findSymbology } from './symbologies/registry.ts'
import type {
  Encoded,
  PayloadSymbology,
  Symbology,
  TextSymbology,
} from './symbologies/symbology.ts'
import { quote } from './wording.ts'

/** Far more than any symbol holds, even written with escapes. */
const MAX_VALUE_LENGTH = 32_768

/** A checked and encoded barcode. */
export interface Barcode {
  symbology: Symbology
  settings: Settings
  encoded: Encoded
  /** The module in mm, if the options set one. */
  module: number | undefined
  /** What the user is to be told. An error is among them only if `Origin` asks for that. */
  notices: Notice[]
  /** The value, if it is known to have no character that text or markup would have to replace. */
  plain?: string
  /** For `output=png`: takes the picture, and gives its address if it has become a file. */
  publish?: (png: Uint8Array) => string | undefined
}

/** What the caller knows of where the value came from. */
export interface Origin {
  /** Its placeholders were filled already, so any braces left in it are data. */
  bracesMeant?: boolean
  /** The caller judges the notices, as it knows more: a doubt is then not thrown. */
  judgesNotices?: boolean
}

function readText(symbology: Symbology, value: unknown): string {
  const text = Number.isSafeInteger(value) ? String(value) : (value ?? '')
  if (typeof text !== 'string') {
    const given = typeof text === 'number' ? `the number ${text}` : `a value of type ${typeof text}`
    throw new BarcodeError(
      'invalid-value',
      `${symbology.title} cannot encode ${given}. Give the value as a string.`,
    )
  }
  if (text === '') {
    throw new BarcodeError('empty-value', `This ${symbology.title} is empty. Give it a value.`)
  }
  if (text.length > MAX_VALUE_LENGTH) {
    const shown = symbology.fields ? 'these fields' : quote(text)
    throw new BarcodeError(
      'too-long',
      `${symbology.title} cannot encode ${shown}: ${text.length} characters is more than any ` +
        'barcode holds (7089 digits or 2953 bytes, in a qr with ecc=L). Encode a link to the data.',
    )
  }
  return text
}

function encodeFields(
  symbology: PayloadSymbology,
  value: unknown,
  settings: Settings,
  notify: Notify,
  bracesMeant: boolean,
): Encoded {
  const isObject = typeof value === 'object' && value !== null
  const given = isObject ? value : readText(symbology, value)
  if (typeof given === 'string' && takesFinished(symbology, given)) {
    return symbology.encodeFinished(
      settings.escapes ? resolveEscapes(given) : given,
      settings,
      notify,
    )
  }
  const fields = readFields(symbology, given)
  if (settings.escapes && Object.values(fields).some((text) => text.includes('\\'))) {
    notify(
      'taken-as-text',
      `The fields of ${symbology.name} are literal, so each backslash is encoded as a backslash. ` +
        'Write the characters themselves, and turn escapes off.',
    )
  }
  if (!settings.literal)
    for (const slip of fieldSlips(fields, bracesMeant)) notify(slip.code, slip.message)
  return symbology.encode(fields, settings, notify)
}

function encodeText(
  symbology: TextSymbology,
  value: unknown,
  settings: Settings,
  notify: Notify,
  bracesMeant: boolean,
): Encoded {
  const typed = readText(symbology, value)
  const text = settings.escapes ? resolveEscapes(typed, symbology.name === 'code128') : typed
  const slips = settings.literal ? [] : valueSlips(symbology, text, bracesMeant)
  for (const slip of slips) notify(slip.code, slip.message)
  try {
    const encoded = symbology.encode(text, settings, notify)
    encoded.text = withoutSecrets(encoded.text)
    return encoded
  } catch (error) {
    const hint = slips.length > 0 && placeholderHint(text)
    if (!hint || !(error instanceof BarcodeError) || error.code === 'invalid-option') throw error
    throw new BarcodeError(error.code, `${error.message} ${hint}`)
  }
}

function checkCaption({ text }: Settings, notify: Notify): void {
  if (typeof text !== 'string' || !/^(false|no|none|off|true|yes|on)$/i.test(text)) return
  notify(
    'taken-as-text',
    `${quote(text)} is printed as the text. Write text=false to hide it, or text=true for the value.`,
  )
}

/** The options. If they are refused, a payload's unknown fields are refused with them. */
function resolveBeside(
  value: unknown,
  options: RawOptions | WrittenOptions,
  defaults: Settings | undefined,
): ReturnType<typeof resolveOptions> {
  try {
    return resolveOptions(options, defaults)
  } catch (error) {
    const symbology = findSymbology(String(options.type ?? defaults?.type))
    if (!symbology?.fields || !value) throw error
    const given = typeof value === 'object' ? value : String(value)
    if (typeof given === 'string' && takesFinished(symbology, given)) throw error
    const both = {
      options: () => resolveOptions(options, defaults),
      fields: () => readFields(symbology, given),
    }
    return readAll(both).options
  }
}

/** As `prepare`, for a caller that renders at once: the pattern lasts only until the next encoding. */
export function prepareInPlace(
  value: unknown,
  options: RawOptions | WrittenOptions = {},
  defaults?: Settings,
  origin?: Origin,
): Barcode {
  const { symbology, settings } = resolveBeside(value, options, defaults)
  const found: Notice[] = []
  const notify: Notify = (code, message) => {
    if (!settings.accept?.includes(code)) found.push({ code, message })
  }
  const bracesMeant = origin?.bracesMeant ?? false
  // Most values are plain, and one look at them saves every later search for slips and secrets.
  const plain = typeof value === 'string' && isPlain(value) ? value : undefined
  let encoded: Encoded
  if (symbology.fields) encoded = encodeFields(symbology, value, settings, notify, bracesMeant)
  else if (plain) encoded = symbology.encode(readText(symbology, plain), settings, notify)
  else encoded = encodeText(symbology, value, settings, notify, bracesMeant)
  if (settings.quiet !== undefined)
    encoded.look = withQuietZone(symbology, encoded, settings, notify)
  checkCaption(settings, notify)
  const module = chooseModule(encoded, settings)
  checkScannable(symbology, encoded, settings, module, notify)
  const notices = found.length === 0 || origin?.judgesNotices ? found : settle(found, undefined)
  return { symbology, settings, encoded, module, notices, plain }
}

/** Checks the options and encodes the value, or throws a `BarcodeError`. */
export function prepare(
  value: unknown,
  options?: RawOptions | WrittenOptions,
  defaults?: Settings,
  origin?: Origin,
): Barcode {
  const barcode = prepareInPlace(value, options, defaults, origin)
  const { encoded } = barcode
  encoded.pattern = copyOf(encoded.pattern)
  if (encoded.addon) encoded.addon = copyOf(encoded.addon)
  return barcode
}
