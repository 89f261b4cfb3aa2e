// Draws the `Barcode` component. It goes into server bundles, so it uses nothing of Node's.
import {
  BarcodeError,
  escapeHtml,
  prepare,
  renderHtml,
  type BarcodeOptions,
  type BarcodeValue,
  type Settings,
} from '@quietzone/core'
import { readTag, withContent, type Attribute } from '@quietzone/markup'

/** The fields of `vcard`, `wifi` and `epc`, which may stand in place of `value`. */
type FieldName =
  | 'first'
  | 'last'
  | 'org'
  | 'title'
  | 'email'
  | 'phone'
  | 'url'
  | 'address'
  | 'ssid'
  | 'password'
  | 'security'
  | 'hidden'
  | 'name'
  | 'iban'
  | 'bic'
  | 'amount'
  | 'reference'
  | 'message'

type FieldProps = { [Name in FieldName]?: string | number | boolean | undefined }

/** The props of `<Barcode>`: the options of a tag, and the value or a payload's fields. */
export interface BarcodeProps extends BarcodeOptions, FieldProps {
  /** What to encode. Keep digits in a string: a number has no leading zeros. */
  value?: BarcodeValue | undefined
  /** Another name for `value`. */
  input?: BarcodeValue | undefined
}

export interface ComponentSettings {
  defaults: Settings
  onError: 'fail' | 'warn'
}

/** Astro hands a component the marker of its parent's scoped styles. */
const isOurs = ([name, value]: Attribute): boolean =>
  !name.startsWith('data-astro-') && value !== undefined && value !== null

/** `content` is the slot as HTML, and `page` the path of the page, for messages. */
export function drawComponent(
  props: BarcodeProps,
  content: string | undefined,
  page: string,
  { defaults, onError }: ComponentSettings,
): string {
  const place = `<Barcode> on ${page}`
  const tag = { name: 'Barcode', attributes: Object.entries(props).filter(isOurs) }
  try {
    const { value, options } = readTag(content ? withContent(tag, content) : tag, defaults.type)
    const barcode = prepare(value, options, defaults)
    for (const warning of barcode.warnings)
      console.warn(`[quietzone] ${place}: warning: ${warning}`)
    return renderHtml(barcode)
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    if (onError === 'fail') throw new BarcodeError(error.code, `${place}: ${error.message}`)
    console.warn(`[quietzone] ${place}: error: ${error.message}`)
    return `<span class="qz-error">${escapeHtml(error.message)}</span>`
  }
}
