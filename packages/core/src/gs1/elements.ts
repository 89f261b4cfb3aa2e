// GS1 data as people write it, `(01)09506000134352(10)AB1`, checked and made ready for any carrier.
import { badOption, BarcodeError, refusal } from '../errors.ts'
import type { Notify } from '../notice.ts'
import type { Settings } from '../options/types.ts'
import { describeCharacter, lookAlikeFix, quote } from '../wording.ts'
import { checkDigit } from './check-digit.ts'
import {
  checkElement,
  checkTogether,
  lacksCheckDigit,
  nameOf,
  type Refuse,
} from './element-checks.ts'
import { findIdentifier, hasPredefinedLength, type Element } from './identifiers.ts'
import {
  isBareGtin,
  isScanned,
  isSound,
  SPELT_SEPARATOR,
  splitScanned,
  withLostSeparator,
  type Placed,
} from './scanner-data.ts'

const EXAMPLE = '(01)09506000134352(10)AB1'
const BLANK = ' \t\r\n'

function notBracketed(value: string, index: number, refuse: Refuse): BarcodeError {
  const lookAlike = lookAlikeFix(value, index)
  if (lookAlike) return refuse(`it has ${describeCharacter(value, index)}`, lookAlike)
  if (/^https?:/i.test(value)) {
    return refuse(
      'it is a web address, not GS1 data in brackets',
      `Use the type gs1-link or qr for a finished link, or write the data as in ${EXAMPLE}.`,
    )
  }
  const { elements, rest } = splitScanned(value)
  const reading = rest === value.length && elements.every(isSound) ? bracketed(elements) : EXAMPLE
  const sscc = /^\d{18}$/.test(value) && value.endsWith(checkDigit(value.slice(0, -1)))
  const example = isBareGtin(value)
    ? `(01)${value.padStart(14, '0')}`
    : sscc
      ? `(00)${value}`
      : reading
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

/** Data without brackets is read only where it cannot be anything else. */
function splitUnbracketed(value: string, refuse: Refuse, notify: Notify): Placed[] {
  const text = value.slice(0, skipBlanks(value, value.length - 1, -1) + 1)
  const { elements, rest } = splitScanned(text)
  if (!isScanned(text, elements)) throw notBracketed(value, skipBlanks(value, 0, 1), refuse)
  const spelt = SPELT_SEPARATOR.exec(text)?.[0]
  if (spelt) {
    const fix = String.raw`Put each AI in brackets, or turn on escapes and write \x1d.`
    throw refuse(`it has ${quote(spelt)} in place of the GS character itself`, fix)
  }
  if (!elements.every(isSound)) return elements
  if (rest < text.length) {
    const cause = `after ${nameOf(elements.at(-1)!)}, no AI begins with ${describeCharacter(text, rest)}`
    throw refuse(cause, lookAlikeFix(text, rest) ?? `Put each AI in brackets, as in ${EXAMPLE}.`)
  }
  const other = withLostSeparator(text, elements)
  if (other) {
    notify(
      'ambiguous-gs1',
      `${quote(text)} is read as ${bracketed(elements)}. If it has lost a GS character, as text ` +
        `does when it is copied, it was ${bracketed(other)}. Write the one that is meant, with its brackets.`,
    )
  }
  return elements
}

/** Blanks around an AI are only layout: no AI's data can hold one. */
function* split(value: string, refuse: Refuse, notify: Notify): Iterable<Placed> {
  let index = skipBlanks(value, 0, 1)
  const open = value[index]
  if (open !== '(' && open !== '[') return yield* splitUnbracketed(value, refuse, notify)
  const [head, bracket] = open === '(' ? [/\((\d{2,4})\)/y, /[()]/g] : [/\[(\d{2,4})\]/y, /[[\]]/g]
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
    yield { ai, identifier, start, data: value.slice(start, skipBlanks(value, index - 1, -1) + 1) }
  }
}

/** With `check=add`, a key that is one digit short gets its check digit. */
function completed(element: Placed, { check, literal }: Settings, notify: Notify): Placed {
  const { ai, data, identifier } = element
  if (check !== 'add' || !lacksCheckDigit(element)) return element
  const whole = data + checkDigit(data)
  if (identifier.components[0]!.most === 14 && isBareGtin(data) && !literal) {
    notify(
      'ambiguous-number',
      `${quote(data)} is already a valid GTIN, and with another check digit it would become ${whole}, a ` +
        `different product. Write the one that is meant in full: (${ai})0${data} or (${ai})${whole}.`,
    )
  }
  return { ...element, data: whole }
}

/** Reads and checks GS1 data for the type titled `title`. */
export function readElements(
  title: string,
  value: string,
  notify: Notify,
  settings: Settings = {},
): Element[] {
  if (settings.check === 'none') {
    const message = `The keys in ${title} always have a check digit. Remove check=none.`
    throw badOption(message)
  }
  const refuse: Refuse = (cause, fix) => refusal('invalid-gs1', title, value, cause, fix)
  const elements: Element[] = []
  for (const given of split(value, refuse, notify)) {
    const element = completed(given, settings, notify)
    checkElement(element, value, element.start, refuse)
    elements.push(element)
  }
  checkTogether(elements, refuse, notify)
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
