import { badOption } from '../../errors.ts'
import type { Settings } from '../../options/types.ts'

const CHECK_MODES = { add: 1, verify: 2, none: 3 }

/** The `check` option as the encoders take it; see `Check` in wasm/src/linear/input.h. */
export function checkMode({ check }: Settings): number {
  return check ? CHECK_MODES[check] : 0
}

/** As `checkMode`, for a type whose symbols always have a check digit. */
export function mandatoryCheckMode(title: string, settings: Settings): number {
  if (settings.check !== 'none') return checkMode(settings)
  throw badOption(
    `${title} always has a check digit, so check=none is not possible. Remove the option, or use ` +
      'code128 for a number of your own.',
  )
}
