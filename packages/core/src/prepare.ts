import { copyOf } from './bridge.ts'
import { encodeValue, readText, type Barcode, type Origin } from './encode-value.ts'
import { readAll } from './errors.ts'
import { resolveEscapes } from './escapes.ts'
import { readFields, takesFinished } from './fields.ts'
import type { Notify } from './notice.ts'
import { resolveOptions } from './options/resolve.ts'
import type { RawOptions, Settings } from './options/types.ts'
import type { WrittenOptions } from './options/written.ts'
import { fieldSlips } from './slips.ts'
import { findSymbology } from './symbologies/registry.ts'
import type { Encoded, PayloadSymbology } from './symbologies/symbology.ts'

export type { Barcode, Origin }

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
  return encodeValue(value, symbology, settings, origin, encodeFields)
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
