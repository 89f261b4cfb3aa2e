// A rare type as one of ours: bwip-js encodes, and we draw.
import {
  fitsFont,
  type Encoded,
  type Look,
  type Settings,
  type TextSymbology,
  type Notify,
} from '@quietzone/core'
import { colours, dots, hexagons, marks, tracks } from './artwork.ts'
import { checkChanges } from './changes.ts'
import { holdsGs1, roundBrackets, withoutSquareBrackets, withWholeGtin } from './gs1.ts'
import type { Library, RawBars, RawCells } from './library.ts'
import { toMessage, type Message } from './message.ts'
import { bwipOptions, ourOptions } from './options.ts'
import { toBars, toGrid, traceRows } from './patterns.ts'
import type { RareType } from './rare-types.ts'
import { toRefusal } from './refusals.ts'

const ARTWORK = { dots, hexagons, colours }

/** The human-readable line as bwip-js words it. An EAN's layout takes just its digits. */
function wording({ look }: RareType, { txt = [] }: RawBars, value: string): string {
  const line = txt.map(([text]) => text).join('')
  return look.groups ? line.replace(/\D/g, '').padStart(8, '0') : line || value
}

/** The height of the tall bars in modules, if the user or the standard sets it. */
function tallest(
  { look, height: usual }: RareType,
  { height, module }: Settings,
): number | undefined {
  if (height) return height / (module ?? look.module.target)
  return usual && usual / look.module.target
}

/** What bwip-js is given, and the value as it is shown. */
function readValue(
  type: RareType,
  typed: string,
  settings: Settings,
  notify: Notify,
): Message & { value: string } {
  const options = bwipOptions(type, settings)
  checkChanges(type, typed, options, settings, notify)
  if (!holdsGs1(type)) return { ...toMessage(type, typed, settings, options), value: typed }
  const whole = withWholeGtin(type, typed, settings, notify)
  const message = withoutSquareBrackets(toMessage(type, whole, settings, options))
  return { ...message, value: roundBrackets(whole) }
}

function encodeWith(
  library: Library,
  type: RareType,
  typed: string,
  settings: Settings,
  notify: Notify,
): Encoded {
  const { name, form, sides = 0 } = type
  const { text, options, value } = readValue(type, typed, settings, notify)
  // With the option quiet, core sets all of the quiet zone, and compares it with the look's.
  const isWidened = settings.quiet !== undefined && sides > type.look.quiet[0]
  const look: Look = isWidened ? { ...type.look, quiet: [sides, sides] } : type.look
  const margin = Math.max(0, sides - look.quiet[0])
  if (form === 'rows') {
    const cells = traceRows(library, { ...options, bcid: name, text })
    return { look, pattern: toGrid(cells, margin), text: value }
  }
  const raw = library.raw(name, text, { ...options, includetext: true })[0]!
  if ('sbs' in raw) {
    const draw = name === 'symbol' ? marks : tracks
    if (form === 'tracks') return { look, text: value, ...draw(raw, tallest(type, settings)) }
    const line = type.ownText ? wording(type, raw, value) : value
    const widths = raw.sbs.map((width) => (width > 1 ? (type.wide ?? width) : width))
    return { look, pattern: toBars(widths, line), text: line }
  }
  const draw =
    ARTWORK[form as keyof typeof ARTWORK] ?? ((cells: RawCells) => ({ pattern: toGrid(cells) }))
  return { look, text: value, ...draw(raw) }
}

/** What the type decides where the user has not, and where no glyph can draw it. */
function settle(settings: Settings, type: RareType, encoded: Encoded): void {
  if (type.captioned) settings.text ??= true
  // Posts want the space around their bars kept clear.
  if (type.form === 'tracks') settings.text ??= false
  if (type.height && type.form === 'bars') settings.height ??= type.height
  // The artwork has the height already; left in, it would size the whole symbol.
  if (type.form === 'tracks') delete settings.height
  if (!fitsFont(encoded)) settings.output = 'svg'
}

export function toSymbology(type: RareType, load: () => Library): TextSymbology {
  const { name, title, form } = type
  return {
    name,
    title,
    kind: form === 'bars' || form === 'tracks' ? 'linear' : 'matrix',
    options: ourOptions(type),
    encode(value, settings, notify) {
      const library = load()
      try {
        const encoded = encodeWith(library, type, value, settings, notify)
        settle(settings, type, encoded)
        return encoded
      } catch (error) {
        throw toRefusal(type, value, error)
      }
    },
  }
}
