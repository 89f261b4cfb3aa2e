// What the matrix types share: any text either becomes a grid or is refused in the same words.
import type { Grid } from '../../bridge.ts'
import { BarcodeError, refusal, type BarcodeErrorCode } from '../../errors.ts'
import { describeCharacter, quote } from '../../wording.ts'
import { GS1, utf8 } from './charsets.ts'
import { NOT_ASCII, smallestGrid, type Target } from './smallest.ts'

/** What a type that builds on a matrix symbology says about its text. */
export interface Content {
  /** It is a GS1 element string, with `\x1d` for each separating FNC1 and none in front. */
  gs1?: boolean
  /** Messages must not show it. */
  secret?: boolean
  /** Its format does not prescribe UTF-8, so it may travel in a more compact character set. */
  anyCharset?: boolean
}

/** Other options that the user could give, and the target that they would make. */
export type Alternative = readonly [options: string, target: Target]

/** Why a text may not fit. Worked out only when it does not. */
export interface Limit {
  /** The largest symbol allowed: `version 3 with ecc=M`. */
  symbol: string
  /** Best first. */
  alternatives: readonly Alternative[]
}

const LONE_SURROGATE = /\p{Cs}/u

function narrow(target: Target, { gs1, anyCharset }: Content): Target {
  if (anyCharset) return target
  return { ...target, charsets: [], interpretation: gs1 ? GS1 : undefined }
}

/** How many characters from the start of the text fit. */
function capacityFor(target: Target, characters: string[]): number {
  let fitting = 0
  let tooMany = characters.length
  while (tooMany - fitting > 1) {
    const count = (fitting + tooMany) >> 1
    if (smallestGrid(target, characters.slice(0, count).join(''))) fitting = count
    else tooMany = count
  }
  return fitting
}

function explainOverflow(
  text: string,
  target: Target,
  content: Content,
  { symbol, alternatives }: Limit,
): [cause: string, fix: string] {
  const characters = Array.from(text)
  const capacity = capacityFor(narrow(target, content), characters)
  const bytes = NOT_ASCII.test(text) ? ` (${utf8(text).data.length} bytes in UTF-8)` : ''
  const cause =
    `it has ${characters.length} characters${bytes}, and ${symbol} holds ` +
    `${capacity} of such data`
  const excess = characters.length - capacity
  const shorten = `horten it by ${excess} ${excess === 1 ? 'character' : 'characters'}`
  const roomier = alternatives.find(([, other]) => smallestGrid(narrow(other, content), text))
  if (roomier) return [cause, `Use ${roomier[0]}, or s${shorten}.`]
  return [cause, `S${shorten}, or encode a link to the data.`]
}

export function encodeMatrix(
  title: string,
  text: string,
  content: Content,
  target: Target,
  limit: () => Limit,
): Grid {
  const refuse = (code: BarcodeErrorCode, cause: string, fix: string): BarcodeError =>
    content.secret
      ? new BarcodeError(code, `${title} cannot encode these fields: ${cause}. ${fix}`)
      : refusal(code, title, text, cause, fix)

  const broken = text.search(content.gs1 ? NOT_ASCII : LONE_SURROGATE)
  if (broken >= 0) {
    const character = content.secret ? 'a character' : describeCharacter(text, broken)
    const [rule, fix] = content.gs1
      ? ['is not ASCII, as GS1 data must be', 'Remove it.']
      : ['is half of a surrogate pair', 'The text was probably cut inside an emoji: retype it.']
    throw refuse('invalid-character', `${character} ${rule}`, fix)
  }
  const grid = smallestGrid(narrow(target, content), text)
  if (grid) return grid
  throw refuse('too-long', ...explainOverflow(text, target, content, limit()))
}

export function badEcc(title: string, given: string, expects: string): BarcodeError {
  return new BarcodeError(
    'invalid-option',
    `The option ecc is ${quote(given)}, but for ${title} it must be ${expects}.`,
  )
}
