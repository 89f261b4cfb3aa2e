// A value to a checked symbol, once the options are read. It imports neither their readers nor those
// of fields, which a browser's bundle can often do without.
import { BarcodeError } from './errors.ts'
import { resolveEscapes } from './escapes.ts'
import { settle, type Notice, type Notify } from './notice.ts'
import type { Settings } from './options/types.ts'
import { withQuietZone } from './quiet-zone.ts'
import { checkScannable, chooseModule } from './scannable.ts'
import { withoutSecrets } from './secrets.ts'
import { isPlain, placeholderHint, valueSlips } from './slips.ts'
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

type FieldEncoder = (
  symbology: PayloadSymbology,
  value: unknown,
  settings: Settings,
  notify: Notify,
  bracesMeant: boolean,
) => Encoded

export function readText(symbology: Symbology, value: unknown): string {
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

/** The pattern lasts only until the next encoding. A payload type needs `encodeFields`. */
export function encodeValue(
  value: unknown,
  symbology: Symbology,
  settings: Settings,
  origin?: Origin,
  encodeFields?: FieldEncoder,
): Barcode {
  const found: Notice[] = []
  const notify: Notify = (code, message) => {
    if (!settings.accept?.includes(code)) found.push({ code, message })
  }
  const bracesMeant = origin?.bracesMeant ?? false
  // Most values are plain, and one look at them saves every later search for slips and secrets.
  const plain = typeof value === 'string' && isPlain(value) ? value : undefined
  let encoded: Encoded
  if (symbology.fields) encoded = encodeFields!(symbology, value, settings, notify, bracesMeant)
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
