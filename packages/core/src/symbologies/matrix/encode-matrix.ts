// What the matrix types share: any text either becomes a grid or is refused in the same words.
import type { Grid } from '../../bridge.ts'
import { badOption, BarcodeError, refusal, type BarcodeErrorCode } from '../../errors.ts'
import type { Notify } from '../../notice.ts'
import { describeCharacter, quote } from '../../wording.ts'
import { utf8 } from './charsets.ts'
import { NOT_ASCII, smallestGrid, type Reading, type Target } from './smallest.ts'
import { ONLY_UTF_8 } from './spelling.ts'

/** What a type that builds on a matrix symbology says about its text. */
export interface MatrixInput extends Reading {
  /** Messages must not show it. */
  secret?: boolean
  /** Told if the spelling gives way to a compact character set. */
  notify?: Notify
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

/** How many characters from the start of the text fit. */
function capacityFor(target: Target, characters: string[], content: MatrixInput): number {
  let fitting = 0
  let tooMany = characters.length
  while (tooMany - fitting > 1) {
    const count = (fitting + tooMany) >> 1
    if (smallestGrid(target, characters.slice(0, count).join(''), content)) fitting = count
    else tooMany = count
  }
  return fitting
}

/** The options of the first alternative that holds the text. */
function roomier(text: string, reading: Reading, { alternatives }: Limit): string | undefined {
  return alternatives.find(([, other]) => smallestGrid(other, text, reading))?.[0]
}

function explainOverflow(
  text: string,
  target: Target,
  content: MatrixInput,
  limit: Limit,
): [cause: string, fix: string] {
  const characters = Array.from(text)
  const capacity = capacityFor(target, characters, content)
  const inUtf8 = NOT_ASCII.test(text) && (content.spelling?.charset ?? utf8) === utf8
  const bytes = inUtf8 ? ` (${utf8(text).data.length} bytes in UTF-8)` : ''
  const counted = (count: number): string => `${count} ${count === 1 ? 'character' : 'characters'}`
  const cause = `it has ${counted(characters.length)}${bytes}, and ${limit.symbol} holds ${capacity} of such data`
  const shorten = `horten it by ${counted(characters.length - capacity)}`
  const options = roomier(text, content, limit)
  if (options) return [cause, capacity > 0 ? `Use ${options}, or s${shorten}.` : `Use ${options}.`]
  return [cause, `S${shorten}, or encode a link to the data.`]
}

function explainCompact(text: string, limit: Limit): string {
  const options = roomier(text, { spelling: ONLY_UTF_8 }, limit)
  return (
    `${quote(text)} does not fit ${limit.symbol} as UTF-8, so it is in an older character set, ` +
    `which many phones cannot read. ${options ? `Use ${options}` : 'Shorten it'}, or use ` +
    'charset=auto if your readers know that set.'
  )
}

export function encodeMatrix(
  title: string,
  text: string,
  content: MatrixInput,
  target: Target,
  limit: () => Limit,
): Grid {
  const refuse = (code: BarcodeErrorCode, cause: string, fix: string): BarcodeError =>
    content.secret
      ? new BarcodeError(code, `${title} cannot encode these fields: ${cause}. ${fix}`)
      : refusal(code, title, text, cause, fix)

  const broken = content.ascii ? -1 : text.search(content.gs1 ? NOT_ASCII : LONE_SURROGATE)
  if (broken >= 0) {
    const character = content.secret ? 'a character' : describeCharacter(text, broken)
    const [rule, fix] = content.gs1
      ? ['is not ASCII, as GS1 data must be', 'Remove it.']
      : ['is half of a surrogate pair', 'The text was probably cut inside an emoji: retype it.']
    throw refuse('invalid-character', `${character} ${rule}`, fix)
  }
  let isCompact = false
  const grid = smallestGrid(target, text, content, () => (isCompact = true))
  if (isCompact) {
    content.notify?.('character-set', explainCompact(text, limit()))
    // Looking for a roomier symbol has overwritten the grid.
    return smallestGrid(target, text, content)!
  }
  if (grid) return grid
  throw refuse('too-long', ...explainOverflow(text, target, content, limit()))
}

/** Refuses an option's value that another type might take. */
export function unsuitedOption(
  title: string,
  option: string,
  given: string | number,
  expects: string,
): BarcodeError {
  return badOption(
    `The option ${option} is ${quote(String(given))}, but for ${title} it must be ${expects}.`,
  )
}
