// Values that any type could encode, but that are hardly ever meant. `literal` says that one is.
import type { Code } from './codes.ts'
import type { Notice } from './notice.ts'
import { isSecretField, withoutSecrets } from './secrets.ts'
import type { Fields, Symbology } from './symbologies/symbology.ts'
import { describeCharacter, quote } from './wording.ts'

const NAME = String.raw`[\p{L}_$][\p{L}\p{M}\d_.-]{0,60}`
/** What may follow a column's name. A JavaScript object such as `{a:1}` has none of these. */
const FORMAT = String.raw`:(?:[A-Z]{3}|url|[0#][0#.,]+|[dmyDMY]{2}[dmyDMY./-]{0,10})`
const GUID = String.raw`[\dA-Fa-f]{8}-?[\dA-Fa-f]{4}[\dA-Fa-f-]{20,23}\}`
const PLACEHOLDERS = [
  String.raw`\{\{[{-]? *\.?(${NAME})[^{}\n]{0,80}\}\}`,
  String.raw`\{(?!${GUID})(${NAME}(?: [\p{L}\d]{1,30}){0,4})(?:${FORMAT})?\}`,
  String.raw`\{ (${NAME}) \}`,
  String.raw`\{%[^%\n]{1,80}%\}`,
  String.raw`<%[=-] *(${NAME})[^%\n]{0,80}%>`,
]

/** Compiled on first use, since the classes of letters would slow every start. */
let placeholder: RegExp | undefined

/** What a program writes for a variable that it lacks: alone, or as a part of a code or an address. */
const NO_VALUE = [
  /^(?:null|NaN)$|\[object Object\]|^undefined\//,
  /^(?:[\w.-]*[-_:/])?undefined(?:[-_:][\w.-]*)?$/,
  /^http\S*[/=](?:undefined|null|NaN)(?:$|[/?&#])|^http\S*\/undefined\./,
]
const RELATIVE =
  /^(?:\.{0,2}\/(?:[\w./%~#?-]\S*)?|[\w-]+(?:\/[\w.-]+)*\.(?:html?|mdx?)(?:[?#]\S*)?)$/
const WEB_ADDRESS = /^ *https?:\/\/.*$/i
const MISTYPED_ADDRESS = /^https?(?::\/?(?![/\s])|;?\/\/|:\/\/(?:\/|https?:\/\/|$))/i
const SPACE = /[\s\u200b\u2060]/

/** Every slip needs one of these, and most values have none. */
const MAY_BE_SLIP = /[{<[:/.%]|undefined|^(?:null|NaN)$/

const MISSING_WORD = /undefined|null|NaN/
/** A code, or a web address of only a site and a path. */
const PLAIN = /^(?:https?:\/\/[\w-][\w./-]*|[\w-]+)$/

/** Whether one glance shows that a value is no slip and holds no secret. That is so for most. */
export function isPlain(text: string): boolean {
  return PLAIN.test(text) && !MISSING_WORD.test(text)
}

function findPlaceholder(text: string): RegExpExecArray | null {
  if (!text.includes('{') && !text.includes('<%')) return null
  return (placeholder ??= new RegExp(PLACEHOLDERS.join('|'), 'u')).exec(text)
}

function placeholderFix([, ...names]: RegExpExecArray): string {
  const name = names.find(Boolean) ?? 'name'
  if (name.startsWith('page.')) return `Write the value itself, or {${name}} in a page of a site.`
  return `For a key of the page's frontmatter, write {page.${name}}; a column needs a catalog.`
}

/** What to add to the refusal of a value, if a placeholder in it is the likely cause. */
export function placeholderHint(text: string): string | undefined {
  const written = WRITTEN_FUNCTION.exec(text)
  if (written) return functionFix(written)
  const found = findPlaceholder(withoutSecrets(text))
  return found ? `Nothing has filled in ${quote(found[0])}. ${placeholderFix(found)}` : undefined
}

const unfilledSecret = (where: string): string =>
  `${where} looks like a placeholder that nothing has filled in, and is encoded as it is.`

/** An address bar and `new URL` write the braces of a placeholder as %7B and %7D. No catalog fills that in. */
const ENCODED_BRACES = /(?:%7B){1,3}(?:[\w.:+-]|%(?!7[BD])[\dA-F]{2}){1,80}(?:%7D){1,3}/gi

function encodedPlaceholderSlip(text: string): string | undefined {
  if (!/%7B/i.test(text)) return undefined
  for (const [written] of withoutSecrets(text).matchAll(ENCODED_BRACES)) {
    const found = findPlaceholder(new URLSearchParams(`v=${written}`).get('v')!)
    if (!found) continue
    const cause = `Nothing fills in ${quote(written)}, which is how an address writes ${found[0]}.`
    return `${cause} ${placeholderFix(found)}`
  }
  return undefined
}

function placeholderSlip(text: string): string | undefined {
  if (!findPlaceholder(text)) return undefined
  const found = findPlaceholder(withoutSecrets(text))
  if (!found) return unfilledSecret(`The secret in ${quote(text)}`)
  return (
    `Nothing fills in ${quote(found[0])}, so it is encoded as it is, braces and all. ` +
    `${placeholderFix(found)}`
  )
}

/** `isOpened` says that a phone will take the text for an address. In bars, `/A/1` is a shelf. */
function addressSlip(text: string, isOpened: boolean): string | undefined {
  if (isOpened && RELATIVE.test(text)) {
    return (
      `${quote(text)} is a relative address, which a phone cannot open. Write all of it, from ` +
      `https:// on; {page.url} is the address of the page itself.`
    )
  }
  if (MISTYPED_ADDRESS.test(text)) {
    return `A phone cannot open ${quote(text)}. Begin it with https:// and the site's name.`
  }
  const index = WEB_ADDRESS.test(text) ? text.search(SPACE) : -1
  if (index < 0) return undefined
  const space = text[index] === ' ' ? 'a space' : describeCharacter(text, index)
  return (
    `The address ${quote(text)} has ${space}, so a phone cannot open it. Delete that, or write ` +
    `it as ${encodeURIComponent(text[index]!)}.`
  )
}

/** How scanner manuals and other encoders write a function character. */
const WRITTEN_FUNCTION = /\{FNC([1-4])\}|<FNC([1-4])>|\[FNC([1-4])\]/i

function functionFix([, ...numbers]: RegExpExecArray): string {
  const number = numbers.find(Boolean)
  const escape = `in a code128 with escapes, write \\F${number}`
  if (number === '3')
    return `For a symbol that programs the scanner, remove it and add reader-init; or ${escape}.`
  if (number === '1') return `For GS1 data use a gs1 type, such as gs1-128; or ${escape}.`
  return `For the function character, ${escape}.`
}

function functionSlip(text: string): string | undefined {
  const found = WRITTEN_FUNCTION.exec(text)
  if (!found) return undefined
  return `${quote(found[0])} is encoded as text, and not as a function character. ${functionFix(found)}`
}

const withoutFunctions = (text: string): string =>
  text.replace(new RegExp(WRITTEN_FUNCTION, 'gi'), '')

/** The text without the spaces inside its placeholders, which filling them would remove. */
const asFilled = (text: string): string =>
  text.replace(/\{[^{}]{0,200}\}|<%[^%]{0,200}%>/g, (found) => found.replaceAll(' ', ''))

const noValueIn = (what: string): string =>
  `${what} looks like a variable that had no value. Check where it comes from.`

function missingValueSlip(text: string): string | undefined {
  if (!/undefined|null|NaN|\[object/.test(text)) return undefined
  return NO_VALUE.some((form) => form.test(text)) ? noValueIn(quote(text)) : undefined
}

/** A notice for each code that has a message. */
function noticesOf(messages: Partial<Record<Code, string | false | undefined>>): Notice[] {
  const notices: Notice[] = []
  for (const code in messages) {
    const message = messages[code as Code]
    if (message) notices.push({ code: code as Code, message })
  }
  return notices
}

/** The slips in the value of a text type. */
export function valueSlips({ kind }: Symbology, text: string, bracesMeant: boolean): Notice[] {
  if (!MAY_BE_SLIP.test(text)) return []
  const written = functionSlip(text)
  // Neither {FNC1} nor the spaces of {{ sku }} are a second slip.
  const unfilled = !bracesMeant && placeholderSlip(written ? withoutFunctions(text) : text)
  const left = unfilled || encodedPlaceholderSlip(text)
  const missing = missingValueSlip(text)
  const broken = addressSlip(unfilled ? asFilled(text) : text, kind === 'matrix')
  if (!written && !left && !missing && !broken) return []
  return noticesOf({
    'taken-as-text': written,
    placeholder: left,
    'missing-value': missing,
    'broken-address': broken,
  })
}

function slipsOfField(name: string, text: string, bracesMeant: boolean): Notice[] {
  if (isSecretField(name)) {
    // A password may have braces in it by chance, but hardly around it.
    const isUnfilled = !bracesMeant && findPlaceholder(text)?.[0] === text.replace(/^\$/, '')
    return noticesOf({
      placeholder: isUnfilled && unfilledSecret(`The field ${name}`),
      'missing-value': text === 'undefined' && noValueIn(`The field ${name}`),
    })
  }
  const unfilled = !bracesMeant && placeholderSlip(text)
  return noticesOf({
    placeholder: unfilled || encodedPlaceholderSlip(text),
    'missing-value': missingValueSlip(text),
    'broken-address': name === 'url' && addressSlip(unfilled ? asFilled(text) : text, true),
  })
}

/** The slips in a payload's fields. */
export function fieldSlips(fields: Fields, bracesMeant: boolean): Notice[] {
  const slips: Notice[] = []
  for (const name in fields) {
    const text = fields[name]!
    if (MAY_BE_SLIP.test(text)) slips.push(...slipsOfField(name, text, bracesMeant))
  }
  return slips
}
