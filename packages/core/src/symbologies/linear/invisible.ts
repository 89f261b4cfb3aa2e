// Latin-1 characters that leave no mark: controls, the no-break space and the soft hyphen.
import type { Bars } from '../../bridge.ts'
import type { Settings } from '../../options/types.ts'

const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'

export function isInvisible(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code <= 0xa0) || code === 0xad
}

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, '0')

/** How to write a character when `escapes` is on. */
export function escapeFor(code: number): string {
  return `\\${{ 9: 't', 10: 'n', 13: 'r' }[code] ?? `x${hex(code)}`}`
}

function spell(character: string): string {
  const code = character.charCodeAt(0)
  if (!isInvisible(code)) return character
  return `<${code === 0x7f ? 'DEL' : (CONTROL_NAMES.split(' ')[code] ?? hex(code))}>`
}

/** The human-readable line, with invisible characters named as scanner manuals do: `A<TAB>B`. */
export function visibleText({ text }: Bars, { escapes }: Settings): string {
  return escapes ? text.replace(/[^ -~]/g, spell) : text
}
