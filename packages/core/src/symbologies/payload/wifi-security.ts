// How a Wi-Fi network is secured, as the entries of its payload.
import type { Notify } from '../../notice.ts'
import { either } from '../../wording.ts'
import type { Fields } from '../symbology.ts'
import { invalidField, missingField } from './field-errors.ts'

export interface Security {
  /** The payload's `T`. */
  type: string
  /** Set if the network takes WPA3 alone. Phones try WPA2 on any other. */
  wpa3Only?: true
}

const OPEN = 'nopass'
const ENTERPRISE = 'WPA2-EAP'

const SECURITY: [names: RegExp, security: Security][] = [
  [/^wpa3(-psk|-personal|-sae)?$/i, { type: 'WPA', wpa3Only: true }],
  [/^wpa[23]?(\/wpa[23])*(-psk|-personal)?$/i, { type: 'WPA' }],
  [/^sae$/i, { type: 'SAE' }],
  [/^wep$/i, { type: 'WEP' }],
  [/^(none|open|nopass)$/i, { type: OPEN }],
  [/^((wpa[23]?(\/wpa[23])*[- ])?(eap|enterprise)|802\.1x)$/i, { type: ENTERPRISE }],
]

export const ENTERPRISE_FIELDS: readonly string[] = ['eap', 'phase2', 'identity', 'anonymous']

/** As Android names them. */
const PASSWORD_METHODS = ['PEAP', 'TTLS', 'PWD']
const METHODS = [...PASSWORD_METHODS, 'TLS', 'SIM', 'AKA', 'AKA_PRIME']
const SECOND_PHASES = ['MSCHAPV2', 'MSCHAP', 'GTC', 'PAP', 'NONE']

export function readSecurity(fields: Fields, notify: Notify): Security {
  const { security, password } = fields
  const enterpriseField = ENTERPRISE_FIELDS.find((name) => fields[name])
  if (!security) {
    if (enterpriseField) return { type: ENTERPRISE }
    if (password) return { type: 'WPA' }
    notify(
      'unlikely-login',
      'This wifi has no password, so it is for an open network. Add password, or security: none.',
    )
    return { type: OPEN }
  }
  const found = SECURITY.find(([names]) => names.test(security.trim()))?.[1]
  if (!found) {
    const fix = 'Use WPA, WPA3, WEP, enterprise or none.'
    throw invalidField('wifi', 'security', 'is not one that phones know', fix)
  }
  if (found.type === ENTERPRISE) return found
  if (enterpriseField) {
    const fix = 'Use security: enterprise, or remove it.'
    throw invalidField('wifi', enterpriseField, 'is only for an enterprise network', fix)
  }
  if (found.type === OPEN && password) {
    const rule = 'is for an open network, but there is a password'
    throw invalidField('wifi', 'security', rule, 'Remove one of them.')
  }
  if (found.type !== OPEN && !password) {
    throw missingField('wifi', 'password', 'Add it, or use security: none for an open network.')
  }
  return found
}

function readChoice(fields: Fields, name: string, choices: readonly string[]): string | undefined {
  const typed = fields[name]
    ?.trim()
    .toUpperCase()
    .replace(/^EAP-|-/g, '')
  if (!typed || choices.includes(typed)) return typed
  throw invalidField('wifi', name, 'is not one that phones know', `Use ${either(choices)}.`)
}

/** The entries that say how to sign in to an enterprise network, and none for any other. */
export function enterpriseEntries(
  { type }: Security,
  fields: Fields,
): [key: string, text: string | undefined][] {
  if (type !== ENTERPRISE) return []
  const method = readChoice(fields, 'eap', METHODS)
  if (!method) throw missingField('wifi', 'eap', "Add the network's method, such as PEAP or TTLS.")
  const { identity, anonymous, password } = fields
  if (PASSWORD_METHODS.includes(method) && password && !identity) {
    throw missingField('wifi', 'identity', 'Add the user name that the password belongs to.')
  }
  const phase = readChoice(fields, 'phase2', SECOND_PHASES)
  return [
    ['E', method],
    ['PH2', phase],
    ['A', anonymous],
    ['I', identity],
  ]
}

/** Notices a password that no network with this security has, or that Android takes for a key. */
export function checkKey({ type }: Security, password: string, notify: Notify): void {
  if (type === ENTERPRISE) {
    notify(
      'scanner-support',
      "Android's own scanner takes an enterprise network for one with a shared key, and cannot " +
        'join it. Only some scanner apps can. Print the details beside the code.',
    )
  }
  const { length } = password
  const isHex = /^[\da-f]+$/i.test(password)
  if (type === 'WPA' && (length < 8 || length > (isHex ? 64 : 63))) {
    notify(
      'unlikely-login',
      'A WPA password has 8 to 63 characters, or 64 hexadecimal digits. Check the password.',
    )
  }
  if (
    type === 'WEP' &&
    ![5, 13, 16, 29].some((bytes) => length === bytes || (isHex && length === 2 * bytes))
  ) {
    notify(
      'unlikely-login',
      'A WEP key has 5 or 13 characters, or 10 or 26 hexadecimal digits. Check the password.',
    )
  }
}
