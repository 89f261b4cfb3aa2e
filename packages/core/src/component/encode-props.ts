// The one place where a component uses the encoder.
import { badOption, BarcodeError, withCode, type Settings } from '@quietzone/core'
import { tagOfProps } from '@quietzone/core/markup'
import { drawProps } from './draw-props.ts'
import { isForElement } from './element-props.ts'
import { toEncoded, type EncodedBarcode } from './encoded.ts'

type Props = Record<string, unknown>

export interface Drawing {
  /** The barcode, or the message of its refusal. */
  encoded: EncodedBarcode | null | undefined
  /** The props that go on to the element. */
  rest: Props
  error?: BarcodeError
}

const NOT_ENCODED =
  'The prop encoded takes the barcode of a row that was imported with ?barcode, as in row.barcode. ' +
  'For text, use value.'

function encode(own: Props, defaults: Settings | undefined): EncodedBarcode {
  const { element, notices } = drawProps(own, defaults)
  for (const warning of notices.map(withCode)) {
    console.warn(`[quietzone] <Barcode>: warning: ${warning}`)
  }
  return toEncoded(element)
}

function besideEncoded(name: string): BarcodeError {
  return badOption(
    `This <Barcode> is encoded already, so ${name} cannot change it. Remove it, or move it to ` +
      "the import's query.",
  )
}

/**
 * Sorts a component's props, and encodes those of the barcode. `qzDefaults` holds the plugin's.
 * @throws {BarcodeError} On a server. In a browser, a throw would take the whole app down.
 */
export function encodeProps(props: Props): Drawing {
  const { qzDefaults, encoded, ...rest } = props
  const defaults = qzDefaults as Settings | undefined
  const type = rest.type ?? defaults?.type
  const own: Props = {}
  for (const name of Object.keys(rest)) {
    if (isForElement(name, type)) continue
    own[name] = rest[name]
    delete rest[name]
  }
  try {
    const [first] = tagOfProps(own).attributes
    if (encoded && first) throw besideEncoded(first[0])
    if (encoded && !Array.isArray(encoded)) throw new BarcodeError('invalid-value', NOT_ENCODED)
    if ('encoded' in props && !first) return { encoded: encoded as Drawing['encoded'], rest }
    return { encoded: encode(own, defaults), rest }
  } catch (error) {
    if (!(error instanceof BarcodeError) || typeof document === 'undefined') throw error
    return { encoded: ['span', { class: 'qz-error', role: 'alert' }, error.message], rest, error }
  }
}
