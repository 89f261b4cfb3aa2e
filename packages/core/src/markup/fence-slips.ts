// Slips that Markdown accepts, but that would leave a fence undrawn or draw what was not meant.
import { findSymbology, quote, suggest, SYMBOLOGIES, type Notice } from '@quietzone/core'
import { syntaxError } from './attributes.ts'
import { splitLines } from './lines.ts'

const MARKER = /^[ \t]*(`{3,}|~{3,})/
/** What a list or a quote puts before each line. */
const MARGIN = /^[ \t>]*/
const OPENING_LINE = /^ {0,3}(?:`{3,}|~{3,}) *barcode(?:-catalog)?(?!\S).*/gim
/** The options of a fence that is not drawn are never read, so this one is looked for. */
const ACCEPTS_NOT_DRAWN = /\saccept=(?:["'][\w, -]*|[\w,-]*)not-drawn/
const SHOWS_SYNTAX = /<(?:!--|(?:pre|code|script|style|textarea)[\s>])/i
const WEB_ADDRESS = /^https?:\/\/\S+$/

/**
 * Markdown lets a fence run on to the end of the document, or to the end of the next fence.
 * @throws {BarcodeError}
 */
export function checkClosed({
  typed = '',
  body,
}: {
  typed?: string | undefined
  body: string
}): void {
  const marker = MARKER.exec(typed)?.[1]
  if (!marker) return
  const isMark = (line: string): boolean => line.replace(MARGIN, '').startsWith(marker)
  const [, ...lines] = splitLines(typed.trimEnd())
  if (isMark(lines.at(-1) ?? '') && !splitLines(body).some(isMark)) return
  throw syntaxError(
    `This fence is not closed where it should be. End it with ${marker} on a line of its own, and ` +
      'indent all its lines alike. To hold another fence, it needs a longer mark at both ends.',
  )
}

/** Names of types that are also languages or file formats, which a page may well show as code. */
const ALSO_LANGUAGES = /^(dm|msi|otp|event|vevent|vcard|contact|jan)$/i

/** Whether a fence's language is the name of one of our own types, and of nothing else. */
function isTypeName(language: string): boolean {
  const symbology = ALSO_LANGUAGES.test(language) ? undefined : findSymbology(language)
  return symbology !== undefined && SYMBOLOGIES.includes(symbology)
}

function languageSlip(opening: string): string | undefined {
  const language = /^\S{0,64}/.exec(opening.trim())![0]
  if (!/^barcode/i.test(language)) {
    if (!isTypeName(language)) return undefined
    return (
      `A ${quote(language)} fence is shown as code, and not drawn. Did you mean ` +
      `${quote(`barcode ${findSymbology(language)!.name}`)}? If it is code, name its language, or "text".`
    )
  }
  const type = language.replace(/^barcode/i, '').replace(/^\W+|\W+$/g, '')
  const meant = findSymbology(type)
    ? `barcode ${type}`
    : (suggest(language, ['barcode-catalog']) ?? 'barcode')
  return `A ${quote(language)} fence is shown as code, and not drawn. Did you mean ${quote(meant)}?`
}

/** A doubt about a fence of another language, if that looks like a slip for one of ours. */
export function misspeltLanguage(opening: string): Notice | undefined {
  const message = languageSlip(opening)
  return message && !ACCEPTS_NOT_DRAWN.test(opening) ? { code: 'not-drawn', message } : undefined
}

/** Where a block of HTML has swallowed one of our fences, or -1. */
export function findFenceInHtml(html: string): number {
  if (html.search(OPENING_LINE) < 0 || SHOWS_SYNTAX.test(html)) return -1
  const openings = [...html.matchAll(OPENING_LINE)]
  return openings.find(([line]) => !ACCEPTS_NOT_DRAWN.test(line))?.index ?? -1
}

export const FENCE_IN_HTML: Notice = {
  code: 'not-drawn',
  message: 'This fence is part of the HTML above it, and is not drawn. Put a blank line before it.',
}

/** A doubt about lines that are each a barcode, in a fence that names no type. */
export function typeAsValue([first = '', ...others]: string[]): Notice | undefined {
  if (others.length === 0 || !findSymbology(first)) return undefined
  const message =
    `${quote(first)} is encoded as a value. If it is the type, move it up to the opening line: ` +
    `barcode ${first}.`
  return { code: 'ambiguous-fence', message }
}

/** A doubt about lines that go into one symbol. */
export function payloadSlip(payload: string): Notice | undefined {
  // The core has more to say of a space around an address.
  if (/^ *https?:\/\/.*$/.test(payload)) return undefined
  if (/^[ \t\n]|[ \t\n]$/.test(payload)) {
    const message =
      'This payload begins or ends with a space or a blank line, which is encoded with it. Delete that.'
    return { code: 'stray-character', message }
  }
  const lines = payload.split('\n')
  if (lines.length === 1 || !lines.every((line) => WEB_ADDRESS.test(line))) return undefined
  const message =
    'These addresses all go into one symbol. For one symbol a line, add the flag each.'
  return { code: 'ambiguous-fence', message }
}
