import { COMMANDS } from './commands.ts'
import { DATA } from './data.ts'
import { FITTING } from './fitting.ts'
import { HOSTS } from './hosts.ts'
import { PICTURES } from './pictures.ts'
import { ROWS } from './rows.ts'
import { SYMBOLS } from './symbols.ts'

/**
 * What becomes of a thing that we notice.
 * - `error`: there is no result to go on with.
 * - `doubt`: the result may be wrong, incomplete, stale or private. It is an error until `accept` names it.
 * - `warning`: the result is whole and is what was asked for, but could be better.
 * - `note`: something was done right that the user may not expect. Even `--strict` passes it.
 */
export type Outcome = 'error' | 'doubt' | 'warning' | 'note'

export type Code =
  | keyof (typeof SYMBOLS &
      typeof DATA &
      typeof ROWS &
      typeof FITTING &
      typeof PICTURES &
      typeof COMMANDS &
      typeof HOSTS)
  | 'unsorted'

/** Every code, with its outcome. docs/codes.md says what each means. */
export const CODES: Readonly<Record<Code, Outcome>> = {
  unsorted: 'warning',
  ...SYMBOLS,
  ...DATA,
  ...ROWS,
  ...FITTING,
  ...PICTURES,
  ...COMMANDS,
  ...HOSTS,
}
