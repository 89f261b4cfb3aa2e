// A spreadsheet's format code, as a person types it into a placeholder. A spreadsheet takes the
// `g` of `0.00 kg` for an era and `0,00` for thousands, so the code is checked before numfmt sees it.
import { BarcodeError, quote } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'

export interface Code {
  /** A time has no day in it. */
  kind: 'number' | 'date' | 'time'
  pattern: string
}

const LONGEST = 255
/** Quoted text, an escaped character, or something in square brackets. */
const LITERAL = /("[^"]*"|[\\_*].|\[[^\]]*\])/
const WORD = /E[-+](?=0)|\p{L}+/gu
const DATE_WORD = /^([ymdhs]|[ymd]T(?=h)|[AP]M|[年月日時分秒년월일])+$/iu
const DECIMAL_COMMA = /0,0|,[0#]{1,2}(?![0#])|\.#+0/

function badCode(code: string, fix: string): BarcodeError {
  return new BarcodeError('invalid-syntax', `${quote(code)} is not a format. ${fix}`)
}

function unknownCode(code: string): BarcodeError {
  return badCode(
    code,
    'Use a currency such as EUR, a code such as 0.00 or dd.mm.yyyy, html, markdown, first 200, url, digits or @.',
  )
}

function kindOf(code: string, bare: string): Code['kind'] {
  const words = bare.match(WORD) ?? []
  const isDate = /^[^0#?]*[ymdhs]/i.test(bare) && words.every((word) => DATE_WORD.test(word))
  if (isDate) return /[yd]/i.test(bare) || !/[hs:]/i.test(bare) ? 'date' : 'time'
  if (!/[0#?]/.test(bare)) throw unknownCode(code)
  if (!DECIMAL_COMMA.test(bare)) return 'number'
  throw badCode(code, 'Write it with a point, as in #,##0.00. For a comma, add locale=de-DE.')
}

/** Quotes what is plainly text: a number's unit, or the `00` of GS1's `yymm00`. */
function withTextQuoted(piece: string, kind: Code['kind']): string {
  if (kind !== 'number') return piece.replace(/(?<!s\.0*)\d|(?<=[ymd])T|[^\0-\x7f]/gi, '"$&"')
  return piece.replace(WORD, (word) => (/^E[-+]/.test(word) ? word : `"${word}"`))
}

/** @throws {BarcodeError} */
export function readCode(code: string): Code {
  if (code.length > LONGEST) throw unknownCode(code)
  const pieces = code.split(LITERAL)
  const kind = kindOf(code, pieces.filter((_, index) => index % 2 === 0).join(' '))
  const pattern = pieces
    .map((piece, index) => (index % 2 ? piece : withTextQuoted(piece, kind)))
    .join('')
  if (!onDemand(import('numfmt')).isValidFormat(pattern)) throw unknownCode(code)
  return { kind, pattern }
}
