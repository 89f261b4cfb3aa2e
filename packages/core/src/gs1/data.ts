// Checks the data of one Application Identifier against its format.
import { describeCharacter, either, lookAlikeFix } from '../wording.ts'
import { hasCheckDigit } from './check-digit.ts'
import type { CharacterSet, Component } from './identifiers.ts'
import { RULES } from './rules.ts'

export interface DataFault {
  /** A clause. */
  cause: string
  fix: string
}

const CHARACTER_SETS: Record<CharacterSet, [outside: RegExp, name: string]> = {
  N: [/\D/, 'digits'],
  X: [/[^!"%-?A-Z_a-z]/, `unaccented letters, digits and !"%&'()*+,-./:;<=>?_`],
  Y: [/[^#\-/\dA-Z]/, 'capital letters, digits and # - /'],
  // Up to two = may pad the end.
  Z: [/[^\w=-]|^=|=(?!=?$)/, 'letters, digits, - and _'],
}

/** The lengths that the components allow, as ranges. */
function lengthsOf(components: readonly Component[]): [least: number, most: number][] {
  const ranges: [number, number][] = []
  let before = 0
  components.forEach(({ least, most }, index) => {
    if (components[index + 1]?.optional !== false) ranges.push([before + least, before + most])
    before += most
  })
  return ranges
}

function lengthFault(data: string, components: readonly Component[]): DataFault | undefined {
  const ranges = lengthsOf(components)
  if (ranges.some(([least, most]) => data.length >= least && data.length <= most)) return undefined
  const lengths = ranges.map(([least, most]) => (least === most ? least : `${least} to ${most}`))
  const unit = components.every(({ characters }) => characters === 'N') ? 'digits' : 'characters'
  const isShortGtin = lengths[0] === 14 && /^(\d{8}|\d{12,13})$/.test(data) && hasCheckDigit(data)
  return {
    cause: `it needs ${either(lengths)} ${unit}, not ${data.length}`,
    fix: isShortGtin
      ? `Put zeros before a shorter GTIN: ${data.padStart(14, '0')}.`
      : 'Look for a missing or extra character, or for an AI that has lost its brackets.',
  }
}

/** What is wrong with `data`, which stands at index `start` of `value`. */
export function dataFault(
  components: readonly Component[],
  data: string,
  value: string,
  start: number,
): DataFault | undefined {
  const parts: [Component, string][] = []
  let offset = 0
  for (const component of components) {
    const text = data.slice(
      offset,
      component === components.at(-1) ? undefined : offset + component.most,
    )
    const [outside, name] = CHARACTER_SETS[component.characters]
    const index = text.search(outside)
    if (index >= 0) {
      const position = start + offset + index
      const cause = `it takes only ${name}, not ${describeCharacter(value, position)}`
      return { cause, fix: lookAlikeFix(value, position) ?? 'Replace or delete it.' }
    }
    if (text) parts.push([component, text])
    offset += component.most
  }
  const wrongLength = lengthFault(data, components)
  if (wrongLength) return wrongLength
  for (const [{ rules }, text] of parts) {
    for (const rule of rules) {
      const cause = RULES[rule]!(text)
      if (cause) return { cause, fix: 'Compare the data with its source.' }
    }
  }
  return undefined
}
