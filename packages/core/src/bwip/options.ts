// Our options, and those in `bwip`, as bwip-js takes them.
import { badOption, either, quote, suggest, type Settings, type TypeOption } from '@quietzone/core'
import type { BwipOptions } from './library.ts'
import type { RareType } from './rare-types.ts'

/** Those of our options that mean the same as one of bwip-js. */
const SAME = { columns: 'columns', ecc: 'eclevel', mask: 'mask', version: 'version' } as const
const CHECKS = { add: 'includecheck', verify: 'validatecheck' } as const

export function ourOptions({ options, charset }: RareType): TypeOption[] {
  const ours = Object.entries(SAME).filter(([, theirs]) => options.includes(theirs))
  const taken = ours.map(([name]) => name as TypeOption)
  if (Object.values(CHECKS).some((name) => options.includes(name))) taken.push('check')
  if (charset === 'eci') taken.push('charset', 'eci')
  return [...taken, 'bwip']
}

/** bwip-js passes over a name that it does not know, so a slip would go unseen. */
function checkName({ title, options }: RareType, name: string): void {
  if (options.includes(name)) return
  const near = suggest(name, options)
  const known = options.length > 0 ? `It takes ${either(options)}.` : 'It takes none.'
  const fix = near
    ? `Did you mean ${near}?`
    : `${known} For size, colour and text, use module, height, color and text.`
  throw badOption(`${title} has no bwip option ${quote(name)}. ${fix}`)
}

function checkOptions({ options }: RareType, check: Settings['check']): BwipOptions {
  if (check === undefined || check === 'none') return {}
  const optional = options.includes('includecheck') && { includecheck: true }
  return {
    ...optional,
    includecheckintext: true,
    ...(check === 'verify' && { validatecheck: true }),
  }
}

export function bwipOptions(type: RareType, settings: Settings): BwipOptions {
  const options = checkOptions(type, settings.check)
  for (const [ours, theirs] of Object.entries(SAME)) {
    const value = settings[ours as keyof typeof SAME]
    if (value !== undefined) options[theirs] = value
  }
  for (const pair of settings.bwip?.split(/[\s,]+/).filter(Boolean) ?? []) {
    const [name = '', ...value] = pair.split('=')
    checkName(type, name)
    const text = value.length > 0 ? value.join('=') : 'true'
    options[name] = text === 'true' ? true : text === 'false' ? false : text
  }
  if (options.includecheck) options.includecheckintext = true
  return options
}
