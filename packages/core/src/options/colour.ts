import { colord, extend, type Plugin } from 'colord'
import names from 'colord/plugins/names'
import type { Reader } from './readers.ts'

/** Reads a colour as hex, so that what was typed never reaches CSS or SVG. */
export const colour: Reader<string> = {
  expects: 'a colour name, or a hex, rgb() or hsl() colour',
  read(raw) {
    if (typeof raw !== 'string' || raw.length > 64) return undefined
    extend([names as Plugin])
    const parsed = colord(raw.trim())
    return parsed.isValid() ? parsed.toHex() : undefined
  },
}
