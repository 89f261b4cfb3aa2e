import { badOption } from '../../errors.ts'
import type { Settings } from '../../options/types.ts'

/**
 * The value of an option that the type's name may imply, as `CODE128B` implies `set=B`.
 * `implied` is keyed by the name in lower case, without punctuation.
 */
export function impliedOption<Name extends 'set' | 'checksum'>(
  settings: Settings,
  option: Name,
  implied: ReadonlyMap<string, Settings[Name]>,
): Settings[Name] {
  const given = settings[option]
  const byName = implied.get(settings.type?.toLowerCase().replace(/[^a-z\d]/g, '') ?? '')
  if (!given || !byName || given === byName) return given ?? byName
  throw badOption(
    `The type ${settings.type} means ${option}=${byName}, but ${option} is ${given}. Remove one.`,
  )
}
