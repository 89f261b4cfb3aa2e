// The option `quiet`: a quiet zone other than the look's.
import { ADDON_QUIET, type Look } from './looks.ts'
import type { Notify } from './notice.ts'
import type { Settings } from './options/types.ts'
import { DIGITS } from './render/metrics.ts'
import type { Encoded, Symbology } from './symbologies/symbology.ts'

/** The types whose standard asks for fewer modules than their look has. */
const SMALLER_IN_STANDARD: readonly (readonly [name: RegExp, modules: number])[] = [
  [/datamatrix|^databar.*composite/, 1],
  [/aztec|^databar/, 0],
]

function standardQuiet({ name }: Symbology, { look }: Encoded): number {
  // The bars of a DataBar Limited must be followed by five light modules.
  const smaller = name.includes('limited')
    ? undefined
    : SMALLER_IN_STANDARD.find(([pattern]) => pattern.test(name))
  return smaller?.[1] ?? Math.max(...look.quiet)
}

/** The modules that the outer digits of an EAN or UPC take on either side of its bars. */
function digitRoom({ groups }: Look, width: number): [left: number, right: number] {
  if (!groups) return [0, 0]
  const last = groups.at(-1)!
  return [-groups[0]!.at, last.at + last.digits * DIGITS.pitch - width]
}

/** The look with a quiet zone of `quiet` modules. The gap before an add-on is part of the symbol. */
export function withQuietZone(
  symbology: Symbology,
  encoded: Encoded,
  { quiet = 0, text, literal }: Settings,
  notify: Notify,
): Look {
  const { look, pattern, addon } = encoded
  const standard = Math.max(standardQuiet(symbology, encoded), addon ? ADDON_QUIET : 0)
  if (quiet < standard && !literal) {
    notify(
      'quiet-zone',
      `A quiet zone of ${quiet} is below the ${standard} ${standard === 1 ? 'module' : 'modules'} ` +
        `that ${symbology.title} needs, and it may not scan. Use quiet=${standard} or more, or ` +
        'keep the space around it blank.',
    )
  }
  const hasDigits = text === undefined || text === true
  const [left, right] = hasDigits ? digitRoom(look, pattern.width) : [0, 0]
  const after = addon ? look.quiet[1] : Math.max(quiet, right)
  return { ...look, quiet: [Math.max(quiet, left), after], afterAddon: quiet }
}
