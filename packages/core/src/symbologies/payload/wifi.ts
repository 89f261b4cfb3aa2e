// The details of a Wi-Fi network in a QR Code. No message may show anything of the password.
import type { Notify } from '../../notice.ts'
import { flag } from '../../options/readers.ts'
import { quote } from '../../wording.ts'
import { qrSymbol } from '../matrix/qr.ts'
import type { Fields, PayloadSymbology } from '../symbology.ts'
import { invalidField, missingField } from './field-errors.ts'
import { checkKey, ENTERPRISE_FIELDS, enterpriseEntries, readSecurity } from './wifi-security.ts'

const MAX_SSID_BYTES = 32
/** The fields that are encoded as they were typed. */
const TYPED_FIELDS = ['ssid', 'password', 'identity', 'anonymous']

function escape(text: string): string {
  return text.replace(/[\\;,:"]/g, '\\$&')
}

function readHidden({ hidden }: Fields): boolean {
  const answer = hidden?.trim().toLowerCase() ?? 'no'
  const isHidden = answer === 'yes' || answer === 'no' ? answer === 'yes' : flag.read(answer)
  if (isHidden !== undefined) return isHidden
  throw invalidField('wifi', 'hidden', 'is neither true nor false', 'Use one of those.')
}

function checkName(ssid: string, notify: Notify): void {
  if (new TextEncoder().encode(ssid).length <= MAX_SSID_BYTES) return
  notify(
    'unlikely-login',
    `A network's name has at most ${MAX_SSID_BYTES} bytes, and ${quote(ssid)} is longer. Check the ssid.`,
  )
}

/** Notices what is easily typed by accident, and would keep a phone from joining. */
function checkTyping(name: string, text: string, notify: Notify): void {
  if (/^ | $|[\p{Cc}\xa0\xad\u200b\u200e\u200f\u2060\ufeff]/u.test(text)) {
    notify(
      'stray-character',
      `The wifi field ${name} has an invisible character, or a space at one end. Type it again.`,
    )
  }
  if (text.endsWith('\\')) {
    notify(
      'scanner-support',
      `The wifi field ${name} ends in a backslash, which some phones take for an escape, and then cannot join. Change it on the network.`,
    )
  }
  if (/^(["']).*\1$/.test(text)) {
    notify(
      'stray-character',
      `The wifi field ${name} is in quotes, which are encoded with it. Remove them.`,
    )
  }
}

export const wifi: PayloadSymbology = {
  name: 'wifi',
  title: 'Wi-Fi',
  kind: 'matrix',
  options: ['ecc', 'version', 'mask', 'logo', 'eci'],
  fields: ['ssid', 'password', 'security', 'hidden', ...ENTERPRISE_FIELDS],
  flags: ['hidden'],
  encode(fields, settings, notify) {
    const { ssid, password = '' } = fields
    if (!ssid) throw missingField('wifi', 'ssid', "Add it, with the network's name.")
    const security = readSecurity(fields, notify)
    if (!settings.literal) {
      checkName(ssid, notify)
      checkKey(security, password, notify)
      for (const name of TYPED_FIELDS) checkTyping(name, fields[name] ?? '', notify)
    }
    const entries = [
      ['T', security.type],
      // The WPA3 specification's "transition disable": no falling back to WPA2.
      ['R', security.wpa3Only && '1'],
      ['S', ssid],
      ...enterpriseEntries(security, fields),
      ['P', password],
      ['H', readHidden(fields) ? 'true' : undefined],
    ]
    const parts = entries.flatMap(([key, text]) => (text ? `${key}:${escape(text)}` : []))
    const payload = `WIFI:${parts.join(';')};;`
    return {
      ...qrSymbol(this.title, payload, settings, { secret: true }),
      text: ssid,
    }
  },
}
