import { CODES, type Code } from '../codes/index.ts'
import type { Reader } from './readers.ts'

function isAcceptable(code: string): code is Code {
  return Object.hasOwn(CODES, code) && CODES[code as Code] !== 'error'
}

/** Codes with commas between them or, from a program, in a list. */
export const accept: Reader<readonly Code[]> = {
  expects: 'codes that a message has offered for it, with commas between them',
  values: Object.keys(CODES).filter(isAcceptable),
  read(raw) {
    if (typeof raw !== 'string' && !Array.isArray(raw)) return undefined
    const codes: string[] = String(raw).match(/[^\s,]+/g) ?? []
    return codes.every(isAcceptable) ? codes : undefined
  },
}
