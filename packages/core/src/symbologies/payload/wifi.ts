// The details of a Wi-Fi network in a QR Code. No message may show anything of the password.
import { LOOKS } from '../../looks.ts'
import { flag } from '../../options/readers.ts'
import { quote } from '../../wording.ts'
import { encodeQr } from '../matrix/index.ts'
import type { Fields, PayloadSymbology, Warn } from '../symbology.ts'
import { invalidField, missingField } from './field-errors.ts'

const OPEN = 'nopass'
const MAX_SSID_BYTES = 32

/** Phones know every generation of WPA as WPA, and use the best that the network offers. */
const SECURITY: [names: RegExp, written: string][] = [
  [/^wpa[23]?(\/wpa[23])*(-psk|-personal)?$/i, 'WPA'],
  [/^sae$/i, 'SAE'],
  [/^wep$/i, 'WEP'],
  [/^(none|open|nopass)$/i, OPEN],
]

function escape(text: string): string {
  return text.replace(/[\\;,:"]/g, '\\$&')
}

function readSecurity({ security, password }: Fields, warn: Warn): string {
  if (!security) {
    if (password) return 'WPA'
    warn(
      'This wifi has no password, so it is for an open network. Add password, or security: none.',
    )
    return OPEN
  }
  const written = SECURITY.find(([names]) => names.test(security.trim()))?.[1]
  if (!written)
    throw invalidField('wifi', 'security', 'is not one that phones know', 'Use WPA, WEP or none.')
  if (written === OPEN && password) {
    throw invalidField(
      'wifi',
      'security',
      'is for an open network, but there is a password',
      'Remove one of them.',
    )
  }
  if (written !== OPEN && !password) {
    throw missingField('wifi', 'password', 'Add it, or use security: none for an open network.')
  }
  return written
}

function readHidden({ hidden }: Fields): boolean {
  const answer = hidden?.trim().toLowerCase() ?? 'no'
  const isHidden = answer === 'yes' || answer === 'no' ? answer === 'yes' : flag.read(answer)
  if (isHidden !== undefined) return isHidden
  throw invalidField('wifi', 'hidden', 'is neither true nor false', 'Use one of those.')
}

/** Warns of what is easily typed by accident, and would keep a phone from joining. */
function checkTyping(name: string, text: string, warn: Warn): void {
  if (/^ | $|[\p{Cc}\xa0\xad\u200b\u200e\u200f\u2060\ufeff]/u.test(text)) {
    warn(
      `The wifi field ${name} has an invisible character, or a space at one end. It is encoded as it is: type it again if that is not meant.`,
    )
  }
  if (/^(["']).*\1$/.test(text)) {
    warn(
      `The wifi field ${name} is in quotes, which are encoded with it. Remove them unless meant.`,
    )
  }
}

export const wifi: PayloadSymbology = {
  name: 'wifi',
  title: 'Wi-Fi',
  kind: 'matrix',
  options: ['ecc', 'version', 'mask'],
  fields: ['ssid', 'password', 'security', 'hidden'],
  flags: ['hidden'],
  encode(fields, settings, warn) {
    const { ssid, password = '' } = fields
    if (!ssid) throw missingField('wifi', 'ssid', "Add it, with the network's name.")
    const security = readSecurity(fields, warn)
    if (new TextEncoder().encode(ssid).length > MAX_SSID_BYTES) {
      warn(
        `A network's name has at most ${MAX_SSID_BYTES} bytes, and ${quote(ssid)} is longer. Check the ssid.`,
      )
    }
    if (security === 'WPA' && (password.length < 8 || password.length > 64)) {
      warn('A WPA password has 8 to 63 characters, or 64 hexadecimal digits. Check the password.')
    }
    checkTyping('ssid', ssid, warn)
    checkTyping('password', password, warn)
    const parts = [
      `T:${security}`,
      `S:${escape(ssid)}`,
      password && `P:${escape(password)}`,
      readHidden(fields) && 'H:true',
    ]
    const payload = `WIFI:${parts.filter(Boolean).join(';')};;`
    return {
      look: LOOKS.qr,
      pattern: encodeQr(this.title, payload, settings, { secret: true }),
      text: ssid,
    }
  },
}
