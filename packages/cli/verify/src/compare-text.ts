// Whether what a symbol scans as is what its page says: in its accessible name, or its caption.
import { unescape } from 'node:querystring'
import { printable, SYMBOLOGIES, withoutSecrets, type Symbology } from '@quietzone/core'
import type { ScanResult } from './decoder.ts'
import type { SymbolMarkup } from './symbol.ts'

/** These are not put to the decoder, which could only mistake them for another type. */
const UNKNOWN_TO_DECODER = /^(code11|msi|pharmacode|postnet|industrial2of5|ean2|ean5)$/
/** The types that hold exactly the text that is shown. Others add check digits, or word it. */
const LITERAL_FORMATS = /^(Code128|Code93|.*QRCode.*|DataMatrix|Aztec.*|.*PDF417)$/
/** The decoder may give this many characters more: check digits, start and stop, leading zeros. */
const MOST_UNSHOWN = 4
/** A control character, as itself, as its picture, or as a linear symbol's caption spells it. */
const UNSEEN = /<[A-Z\d]{2,4}>|[\s\p{Cc}\u00ad\u2400-\u2421\ufffd]/gu
const PROSE = /^[\p{L}\p{P}]+( [\p{L}\p{P}]+)+$/u

/** One of our own types, by the title that begins an accessible name. */
export function symbologyOf({ name }: SymbolMarkup): Symbology | undefined {
  return SYMBOLOGIES.find(({ title }) => name.startsWith(`${title}: `))
}

export function isUnknownToDecoder(markup: SymbolMarkup): boolean {
  return UNKNOWN_TO_DECODER.test(symbologyOf(markup)?.name ?? '')
}

function bare(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '').toUpperCase()
}

/** A symbol that names no character set is right if it is so in any that it could be in. */
function textsOf({ text, bytes, hasCharset, short }: ScanResult): string[] {
  const guesses = hasCharset ? [] : (['utf8', 'latin1'] as const)
  const texts = [text, ...guesses.map((set) => Buffer.from(bytes).toString(set))]
  // The add-on follows the expanded number.
  return short ? [...texts, short + text.slice(13)] : texts
}

function saysLiterally(said: string, text: string): boolean {
  return [text, withoutSecrets(text)].some(
    (one) => printable(one).replace(UNSEEN, '') === said.replace(UNSEEN, ''),
  )
}

/** Each GS1 element is there, in any order, as it is or as part of a web address. */
function holdsElements(said: string, text: string): boolean {
  const held = bare(text.replace(/%[\da-f]{2}/gi, '')) + bare(text)
  return said.split(/(?=\(\d{2,4}\))/).every((element) => held.includes(bare(element)))
}

/** A payload's name is a few of its fields, and words of our own such as "to". */
function holdsWords(said: string, text: string): boolean {
  const held = bare(text.replace(/\\n|\r\n /g, '')) + bare(unescape(text))
  const words = said
    .split(/[\s,]+/)
    .map(bare)
    .filter(Boolean)
  return words.filter((word) => held.includes(word)).length * 2 >= words.length
}

function says(said: string, text: string, { format }: ScanResult, type?: Symbology): boolean {
  if (saysLiterally(said, text)) return true
  if (/^\(\d{2,4}\)/.test(said)) return holdsElements(said, text)
  if (type?.fields) return holdsWords(said, text)
  if (LITERAL_FORMATS.test(format) && !/^\*\+.*\*$/.test(said)) return false
  const [shown, held] = [bare(said.replace(UNSEEN, '').replace(/^PZN/, '')), bare(text)]
  return shown !== '' && held.includes(shown) && held.length - shown.length <= MOST_UNSHOWN
}

/** What the page says that the symbol holds, if that is plainly not what was read. */
export function contradiction(markup: SymbolMarkup, reading: ScanResult): string | undefined {
  const { name, caption, hasDigits } = markup
  const type = symbologyOf(markup)
  const isSaid = (said: string): boolean =>
    textsOf(reading).some((text) => says(said, text, reading, type))
  if (hasDigits && !isSaid(caption)) return caption
  // With the option alt, the name is the author's own, and with text, so is the caption.
  if (!type) return undefined
  const named = name.slice(type.title.length + 2)
  if (isSaid(named) || (caption !== '' && isSaid(caption))) return undefined
  return PROSE.test(named) && named !== caption ? undefined : named
}
