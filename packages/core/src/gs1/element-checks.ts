// Checks elements, alone and together, wherever they were read from.
import type { BarcodeError } from '../errors.ts'
import type { Notify } from '../notice.ts'
import { either } from '../wording.ts'
import { dataFault } from './data.ts'
import type { Element } from './identifiers.ts'
import { notationFix } from './notation.ts'

/** Makes the refusal of the whole value. `cause` is a clause, `fix` a whole sentence. */
export type Refuse = (cause: string, fix: string) => BarcodeError

export function nameOf({ ai, identifier }: Element): string {
  return `AI (${ai}), ${identifier.title}`
}

export function lacksCheckDigit({ data, identifier }: Element): boolean {
  const { rules, most } = identifier.components[0]!
  return rules.includes('check') && data.length === most - 1 && /^\d+$/.test(data)
}

/** Refuses the element's data if it is faulty. It stands at index `start` of `source`. */
export function checkElement(
  element: Element,
  source: string,
  start: number,
  refuse: Refuse,
): void {
  const { ai, data, identifier } = element
  const fault = dataFault(identifier.components, data, source, start)
  if (!fault) return
  const isPasted = /[^ -~]/.test(data)
  const fix = (isPasted ? undefined : notationFix(ai, identifier.components, data)) ?? fault.fix
  const offer = lacksCheckDigit(element)
    ? ' If the check digit is what is missing, use check=add.'
    : ''
  throw refuse(`in ${nameOf(element)}, ${fault.cause}`, fix + offer)
}

function matches(pattern: string, ai: string): boolean {
  return pattern.length === ai.length && ai.startsWith(pattern.replace(/n+$/, ''))
}

/** Why the element cannot stand with the others, as a clause, and the fix. */
export function conflictOf(
  element: Element,
  others: readonly Element[],
): [string, string] | undefined {
  const { ai, data, identifier } = element
  if (others.some((other) => other.ai === ai && other.data !== data)) {
    return [`${nameOf(element)}, appears twice with different data`, 'Keep one.']
  }
  const rival = others.find(
    (other) => other.ai !== ai && identifier.excludes.some((pattern) => matches(pattern, other.ai)),
  )
  return (
    rival && [`${nameOf(element)}, may not be used with ${nameOf(rival)}`, 'Remove one of them.']
  )
}

/** A warning, if none of the others is the partner that the element needs. */
export function lackOfPartner(element: Element, others: readonly Element[]): string | undefined {
  const { needs } = element.identifier
  const isPresent = (pattern: string): boolean => others.some(({ ai }) => matches(pattern, ai))
  if (needs.length === 0 || needs.some((group) => group.every(isPresent))) return undefined
  const partners = either(needs.map((group) => group.map((ai) => `(${ai})`).join(' with ')))
  return `${nameOf(element)}, needs ${partners}. Add that, unless another barcode on the same item has it.`
}

/** Refuses AIs that contradict each other, and warns of one that lacks its partner. */
export function checkTogether(elements: readonly Element[], refuse: Refuse, notify: Notify): void {
  for (const element of new Map(elements.map((one) => [one.ai, one])).values()) {
    const conflict = conflictOf(element, elements)
    if (conflict) throw refuse(...conflict)
    const lack = lackOfPartner(element, elements)
    if (lack) notify('gs1-partner', lack)
  }
}
