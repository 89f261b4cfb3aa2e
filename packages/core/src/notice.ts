// What we notice on the way to a result, and what becomes of it.
import { CODES, type Code } from './codes.ts'
import { BarcodeError, together } from './errors.ts'

export interface Notice {
  code: Code
  /** The cause and the fix, without the place. */
  message: string
}

/** Takes a notice. Its code decides whether it stops the build, so the caller goes on as if it did not. */
export type Notify = (code: Code, message: string) => void

export interface Verdict extends Notice {
  severity: 'error' | 'warning' | 'note'
}

/** The codes that the author has let through. */
export type Accepted = readonly Code[] | undefined

/** What the user is told of a notice. Nothing, if it is accepted. */
export function judge({ code, message }: Notice, accepted: Accepted): Verdict | undefined {
  if (accepted?.includes(code)) return undefined
  const outcome = CODES[code]
  if (outcome !== 'doubt') return { severity: outcome, code, message }
  return { severity: 'error', code, message: `${message} To go on as it is, add accept=${code}.` }
}

/** A message as every interface gives it. */
export function withCode({ code, message }: Notice): string {
  return message.endsWith(` [${code}]`) ? message : `${message} [${code}]`
}

/**
 * The warnings and notes among the notices, for a caller that has no list of diagnostics.
 * @throws {BarcodeError} For the errors among them.
 */
export function settle(notices: readonly Notice[], accepted: Accepted): Verdict[] {
  const verdicts = notices.flatMap((notice) => judge(notice, accepted) ?? [])
  const errors = verdicts.filter(({ severity }) => severity === 'error')
  if (errors.length === 0) return verdicts
  throw together(errors.map(({ code, message }) => new BarcodeError(code, message)))
}
