import { CODES, type Code } from '../codes.ts'
import { suggest } from '../suggest.ts'
import { quote } from '../wording.ts'
import type { Reader } from './readers.ts'

function isAcceptable(code: string): code is Code {
  return Object.hasOwn(CODES, code) && CODES[code as Code] !== 'error'
}

const ACCEPTABLE = Object.keys(CODES).filter(isAcceptable)

function namesIn(raw: unknown): string[] | undefined {
  if (typeof raw !== 'string' && !Array.isArray(raw)) return undefined
  return String(raw).match(/[^\s,]+/g) ?? []
}

function whyNot(name: string): string {
  if (Object.hasOwn(CODES, name)) {
    return `${quote(name)} cannot be accepted, as it leaves no result to go on with. Take it out of accept, and correct its cause.`
  }
  const near = suggest(name, ACCEPTABLE)
  const fix = near ? `Did you mean ${near}?` : 'Use the code that a message offers.'
  return `There is no code ${quote(name)} to accept. ${fix}`
}

/** Codes with commas between them or, from a program, in a list. */
export const accept: Reader<readonly Code[]> = {
  expects: 'codes that a message has offered for it, with commas between them',
  values: ACCEPTABLE,
  read(raw) {
    const codes = namesIn(raw)
    return codes?.every(isAcceptable) ? codes : undefined
  },
  explain(raw) {
    const refused = namesIn(raw)?.filter((name) => !isAcceptable(name))
    return refused && [...new Set(refused)].map(whyNot).join(' ')
  },
}

/** What a tag or fence lets through by its `accept` as typed, on top of what it inherits. */
export function alsoAccepted(typed: unknown, inherited: readonly Code[] = []): readonly Code[] {
  return [...inherited, ...(accept.read(typed) ?? [])]
}
