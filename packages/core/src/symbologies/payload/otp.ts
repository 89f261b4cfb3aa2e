// The set-up of two-factor sign-in, as an otpauth address. No message may show anything of the secret.
import { readAll } from '../../errors.ts'
import { oneOf, wholeNumber, type Reader } from '../../options/readers.ts'
import { qrSymbol } from '../matrix/qr.ts'
import type { Fields, PayloadSymbology } from '../symbology.ts'
import { invalidField, missingField, refuseCharacters } from './field-errors.ts'

/** 80 bits, the shortest that services issue. */
const SHORTEST_SECRET = 16
const PARAMETERS: Record<string, Reader<string | number>> = {
  algorithm: oneOf('SHA1', 'SHA256', 'SHA512'),
  digits: oneOf(6, 7, 8),
  period: wholeNumber(1, 86_400),
  counter: wholeNumber(0, Number.MAX_SAFE_INTEGER),
}

/** Services show a secret in groups and in either case. Apps want it without its padding. */
function readSecret({ secret = '' }: Fields): string {
  const typed = secret.replace(/[ -]/g, '').replace(/={1,6}$/, '')
  if (!typed) throw missingField('otp', 'secret', 'Add the key that the service issued, in Base32.')
  if (/[^A-Za-z2-7]/.test(typed)) {
    const fix = 'Copy it again: it has only letters and the digits 2 to 7.'
    throw invalidField('otp', 'secret', 'is not Base32', fix)
  }
  if ([1, 3, 6].includes(typed.length % 8)) {
    const fix = 'Look for a missing or extra character.'
    throw invalidField('otp', 'secret', 'has a length that Base32 cannot have', fix)
  }
  return typed.toUpperCase()
}

/** A colon parts the issuer from the account, even when it is percent-encoded. */
function readName(fields: Fields, name: 'account' | 'issuer'): string {
  refuseCharacters('otp', fields, name, /[:\p{Cc}\p{Cs}]/u)
  const text = fields[name] ?? ''
  if (name === 'issuer' || text.trim()) return text
  throw missingField('otp', name, "Add the user's name or e-mail address.")
}

function readParameters(fields: Fields): string[] {
  if (fields.period && fields.counter) {
    const fix = 'Keep one: codes change either with the time or with each use.'
    throw invalidField('otp', 'period', 'is given together with counter', fix)
  }
  return Object.entries(PARAMETERS).flatMap(([name, { read, expects }]) => {
    if (!fields[name]) return []
    const value = read(fields[name].trim().replace(/^SHA-/i, 'SHA'))
    if (value !== undefined) return `${name}=${value}`
    throw invalidField(
      'otp',
      name,
      `must be ${expects}`,
      'Use what the service gives, or leave it out.',
    )
  })
}

export const otp: PayloadSymbology = {
  name: 'otp',
  title: 'Two-factor set-up',
  aliases: ['otpauth'],
  kind: 'matrix',
  options: ['ecc', 'version', 'mask', 'logo', 'eci'],
  fields: ['secret', 'account', 'issuer', ...Object.keys(PARAMETERS)],
  encode(fields, settings, notify) {
    const { secret, account, issuer, parameters } = readAll({
      secret: () => readSecret(fields),
      account: () => readName(fields, 'account'),
      issuer: () => readName(fields, 'issuer'),
      parameters: () => readParameters(fields),
    })
    if (secret.length < SHORTEST_SECRET && !settings.literal) {
      notify(
        'unlikely-login',
        `This otp's secret has fewer than ${SHORTEST_SECRET} characters, which some apps refuse. ` +
          'Check that it is whole.',
      )
    }
    const names = issuer ? [issuer, account] : [account]
    const label = names.map((name) => encodeURIComponent(name).replaceAll('%40', '@')).join(':')
    const query = [
      `secret=${secret}`,
      ...(issuer ? [`issuer=${encodeURIComponent(issuer)}`] : []),
      ...parameters,
    ]
    const payload = `otpauth://${fields.counter ? 'hotp' : 'totp'}/${label}?${query.join('&')}`
    const text = names.join(', ')
    return {
      ...qrSymbol(this.title, payload, settings, { secret: true }),
      text,
    }
  },
}
