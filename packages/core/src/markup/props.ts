// A component's props, which say what a tag's attributes say.
import type { BarcodeValue, WrittenOptions } from '@quietzone/core'
import type { Attribute } from './attributes.ts'
import type { TagParts } from './tags.ts'

/** The fields of the payload types, which may stand in place of `value`. */
type FieldName =
  | 'first'
  | 'last'
  | 'org'
  | 'title'
  | 'email'
  | 'work-email'
  | 'home-email'
  | 'phone'
  | 'mobile'
  | 'work-phone'
  | 'home-phone'
  | 'fax'
  | 'url'
  | 'address'
  | 'street'
  | 'city'
  | 'region'
  | 'postcode'
  | 'country'
  | 'note'
  | 'ssid'
  | 'password'
  | 'security'
  | 'hidden'
  | 'eap'
  | 'phase2'
  | 'identity'
  | 'anonymous'
  | 'start'
  | 'end'
  | 'timezone'
  | 'location'
  | 'description'
  | 'secret'
  | 'account'
  | 'issuer'
  | 'algorithm'
  | 'digits'
  | 'period'
  | 'counter'
  | 'name'
  | 'iban'
  | 'bic'
  | 'amount'
  | 'reference'
  | 'message'
  | 'number'
  | 'currency'
  | 'debtor-name'
  | 'debtor-street'
  | 'debtor-number'
  | 'debtor-postcode'
  | 'debtor-city'
  | 'debtor-country'
  | 'billing'
  | 'procedure'
  | 'procedure2'

type CamelCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name

/** A `URL`, or a framework's read-only view of one. */
type Address = Readonly<Pick<URL, 'href' | 'origin'>>

type FieldProps = {
  [Name in FieldName | CamelCase<FieldName>]?:
    string | number | boolean | Address | null | undefined
}

/** The props of `<Barcode>`: the options of a tag, and the value or a payload's fields. */
export interface BarcodeProps<Type extends string = string, Level extends string = string>
  extends WrittenOptions<Type, Level>, FieldProps {
  /** What to encode. Keep digits in a string: a number has no leading zeros. */
  value?: BarcodeValue | Address | undefined
  /** Another name for `value`. */
  input?: BarcodeValue | Address | undefined
  /** Another name for `readerInit`. */
  'reader-init'?: WrittenOptions['readerInit']
}

/** A prop that is `undefined` or `null` counts as not given. */
export function tagOfProps(props: object): TagParts {
  const given = Object.entries(props).filter(([, value]) => value !== undefined && value !== null)
  const attributes = given.map(([name, value]): Attribute => [
    name,
    value instanceof URL ? value.href : value,
  ])
  return { name: 'Barcode', attributes }
}
