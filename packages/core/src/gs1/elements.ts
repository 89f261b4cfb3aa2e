// GS1 data as people write it, `(01)09506000134352(10)AB1`, checked and made ready for any carrier.
import { refusal, type BarcodeError } from '../errors.ts'
import type { Warn } from '../symbologies/symbology.ts'
import { describeCharacter, either, lookAlikeFix } from '../wording.ts'
import { hasCheckDigit } from './check-digit.ts'
import { dataFault } from './data.ts'
import { findIdentifier, hasPredefinedLength, type Identifier } from './identifiers.ts'

/** An Application Identifier and its data. */
export interface Element {
  ai: string
  data: string
  identifier: Identifier
}

type Refuse = (cause: string, fix: string) => BarcodeError

const EXAMPLE = '(01)09506000134352(10)AB1'
const BLANK = ' \t\r\n'

export function nameOf({ ai, identifier }: Element): string {
  return `AI (${ai}), ${identifier.title}`
}

function notBracketed(value: string, index: number, refuse: Refuse): BarcodeError {
  const lookAlike = lookAlikeFix(value, index)
  if (lookAlike) return refuse(`it has ${describeCharacter(value, index)}`, lookAlike)
  if (/^https?:/i.test(value)) {
    return refuse(
      'it is a web address, not GS1 data in brackets',
      `Use the type qr for a finished link, or write the data as in ${EXAMPLE}.`,
    )
  }
  const isGtin = /^(\d{8}|\d{12,14})$/.test(value) && hasCheckDigit(value)
  const example = isGtin ? `(01)${value.padStart(14, '0')}` : EXAMPLE
  return refuse(
    'GS1 data begins with an Application Identifier (AI) in brackets',
    `Write it as in ${example}.`,
  )
}

/** The next index at or after `index`, in steps of `step`, that is not blank. */
function skipBlanks(value: string, index: number, step: 1 | -1): number {
  while (BLANK.includes(value[index] ?? 'end')) index += step
  return index
}

/** Blanks around an AI are only layout: no AI's data can hold one. */
function split(value: string, refuse: Refuse): Element[] {
  let index = skipBlanks(value, 0, 1)
  const open = value[index]
  if (open !== '(' && open !== '[') throw notBracketed(value, index, refuse)
  const [head, bracket] = open === '(' ? [/\((\d{2,4})\)/y, /[()]/g] : [/\[(\d{2,4})\]/y, /[[\]]/g]
  const elements: Element[] = []
  while (index < value.length) {
    head.lastIndex = index
    const ai = head.exec(value)?.[1]
    if (!ai) {
      throw refuse(
        `${describeCharacter(value, index)} is not part of an AI, which is 2 to 4 digits in brackets`,
        'If the data holds parentheses, put every AI in square brackets: [10]AB(1).',
      )
    }
    const identifier = findIdentifier(ai)
    if (!identifier) {
      throw refuse(
        `(${ai}) is not a GS1 Application Identifier`,
        'Check its digits. If it is part of the data, put every AI in square brackets.',
      )
    }
    const start = skipBlanks(value, head.lastIndex, 1)
    bracket.lastIndex = start
    index = bracket.exec(value)?.index ?? value.length
    const element = {
      ai,
      identifier,
      data: value.slice(start, skipBlanks(value, index - 1, -1) + 1),
    }
    const fault = dataFault(identifier.components, element.data, value, start)
    if (fault) throw refuse(`in ${nameOf(element)}, ${fault.cause}`, fault.fix)
    elements.push(element)
  }
  return elements
}

function matches(pattern: string, ai: string): boolean {
  return pattern.length === ai.length && ai.startsWith(pattern.replace(/n+$/, ''))
}

/** Refuses AIs that contradict each other, and warns of one that lacks its partner. */
function checkTogether(elements: readonly Element[], refuse: Refuse, warn: Warn): void {
  const byAi = new Map<string, Element>()
  for (const element of elements) {
    if ((byAi.get(element.ai) ?? element).data !== element.data) {
      throw refuse(`${nameOf(element)}, appears twice with different data`, 'Keep one.')
    }
    byAi.set(element.ai, element)
  }
  const distinct = [...byAi.values()]
  const isPresent = (pattern: string): boolean => distinct.some(({ ai }) => matches(pattern, ai))
  for (const element of distinct) {
    const { needs, excludes } = element.identifier
    const rival = distinct.find(
      (other) => other !== element && excludes.some((pattern) => matches(pattern, other.ai)),
    )
    if (rival) {
      throw refuse(
        `${nameOf(element)}, may not be used with ${nameOf(rival)}`,
        'Remove one of them.',
      )
    }
    if (needs.length > 0 && !needs.some((group) => group.every(isPresent))) {
      const partners = either(needs.map((group) => group.map((ai) => `(${ai})`).join(' with ')))
      warn(
        `${nameOf(element)}, needs ${partners}. Add that, unless another barcode on the same item has it.`,
      )
    }
  }
}

/** Reads and checks bracketed GS1 data for the type titled `title`. */
export function readElements(title: string, value: string, warn: Warn): Element[] {
  const refuse: Refuse = (cause, fix) => refusal('invalid-gs1', title, value, cause, fix)
  const elements = split(value, refuse)
  checkTogether(elements, refuse, warn)
  return elements
}

/** What a carrier encodes after its leading FNC1, with GS for each FNC1 that separates. */
export function elementString(elements: readonly Element[]): string {
  const parts = elements.map(({ ai, data }, index) => {
    const needsSeparator = index < elements.length - 1 && !hasPredefinedLength(ai)
    return ai + data + (needsSeparator ? '\x1d' : '')
  })
  return parts.join('')
}

/** The human-readable line. */
export function bracketed(elements: readonly Element[]): string {
  return elements.map(({ ai, data }) => `(${ai})${data}`).join('')
}

/** Whether a value begins as GS1 data does. */
export function looksLikeGs1(value: string): boolean {
  const ai = /^(?:\(\d{2,4}\)|\[\d{2,4}\])(?=.)/.exec(value)?.[0].slice(1, -1)
  return ai !== undefined && findIdentifier(ai) !== undefined
}
