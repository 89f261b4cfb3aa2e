import { badOption } from '../errors.ts'
import type { Settings } from './types.ts'

/** The option that the font cannot draw, with the reason, if there is one. */
export function beyondFont({ reduce, quiet }: Settings): [name: string, why: string] | undefined {
  if (reduce) return ['reduce', 'whose bars are whole modules wide']
  return quiet === undefined ? undefined : ['quiet', 'whose quiet zones the stylesheet sets']
}

export function checkFontOutput(settings: Settings): void {
  const option = beyondFont(settings)
  if (!option) return
  throw badOption(
    `The option ${option[0]} does not apply to font output, ${option[1]}. ` +
      'Add output=svg, or remove it.',
  )
}
