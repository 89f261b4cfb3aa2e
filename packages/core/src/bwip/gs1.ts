// GS1 data in a rare type is written and checked as in our own types.
import {
  BarcodeError,
  prepare,
  refusal,
  type Barcode,
  type Settings,
  type Notify,
} from '@quietzone/core'
import type { Message } from './message.ts'
import type { RareType } from './rare-types.ts'

/** Our type for the GTIN that a rare one begins with. */
const GTIN_TYPES: readonly (readonly [rare: RegExp, ours: string])[] = [
  [/^ean13c/, 'ean13'],
  [/^ean8c/, 'ean8'],
  [/^upcac/, 'upca'],
  [/^upcec/, 'upce'],
  [/^(ean14|databar(?!expanded))/, 'databar'],
]

export const holdsGs1 = ({ name }: RareType): boolean =>
  /^(gs1|databar|ean14)|composite$/.test(name)

function asOurs(value: string, type: string, { literal }: Settings): Barcode | BarcodeError {
  try {
    return prepare(value, { type, literal }, undefined, { judgesNotices: true })
  } catch (error) {
    if (error instanceof BarcodeError) return error
    throw error
  }
}

/**
 * The value with its GTIN in full. bwip-js would add a check digit without showing it, also to a
 * number that is complete already. What our type refuses is left for bwip-js to judge.
 */
export function withWholeGtin(
  type: RareType,
  value: string,
  settings: Settings,
  notify: Notify,
): string {
  const [linear = '', ...rest] = value.split('|')
  if (type.name === 'gs1-128composite') {
    const alone = asOurs(linear, 'gs1-128', settings)
    if (alone instanceof BarcodeError && alone.code === 'too-long') {
      const cause = 'its linear part has more than the 48 data characters of a GS1-128'
      throw refusal('too-long', type.title, value, cause, 'Move some AIs behind the |.')
    }
  }
  const ours = GTIN_TYPES.find(([rare]) => rare.test(type.name))?.[1]
  if (!ours) return value
  // After a space, an EAN or UPC has its add-on.
  const [, gtin = linear, addon = ''] =
    (ours !== 'databar' && /^(\d{7,13})( \d+)$/.exec(linear)) || []
  const alone = asOurs(gtin, ours, settings)
  if (alone instanceof BarcodeError) return value
  for (const { code, message } of alone.notices) notify(code, message)
  return [alone.encoded.text + addon, ...rest].join('|')
}

const escaped = (character: string): string =>
  `^${String(character.charCodeAt(0)).padStart(3, '0')}`

const isSquare = (part: string): boolean => part.startsWith('[')
const rounded = (part: string): string => part.replace(/\[(\d{2,4})\]/g, '($1)')

/** The human-readable line, whose AIs are always in round brackets. */
export function roundBrackets(value: string): string {
  const parts = value.split('|').map((part) => (isSquare(part) ? rounded(part) : part))
  return parts.join('|')
}

/** bwip-js knows only round brackets for an AI, and takes those in the data as escapes. */
export function withoutSquareBrackets({ text, options }: Message): Message {
  const parts = text.split('|')
  if (!parts.some(isSquare)) return { text, options }
  const written = parts.map((part) => {
    return isSquare(part) ? rounded(part.replace(/[()^]/g, escaped)) : part.replace(/\^/g, escaped)
  })
  return { text: written.join('|'), options: { ...options, parse: true } }
}
