// Cells in the address of a link or a picture.
import type { Cells, Pattern } from './placeholders.ts'

const SCHEME = /^[^/?#]*:/
const SAFE: Record<'href' | 'src', RegExp> = {
  href: /^(https?|mailto|tel):/i,
  src: /^(https?:|data:image\/(png|jpeg|gif|webp|avif)[;,])/i,
}

function encodePart(cell: string, before: string): string {
  const encoded = encodeURIComponent(Buffer.from(cell).toString())
  return /[?#]/.test(before) ? encoded : encoded.replace(/%2F|%40|%2B/g, decodeURIComponent)
}

/** A cell at the start is an address itself. Further on it is text, and is percent-encoded. */
export function fillAddress(pattern: Pattern, cells: Cells): string {
  let address = ''
  for (const piece of pattern) {
    if (typeof piece === 'string') address += piece
    else address += address === '' ? cells[piece] : encodePart(cells[piece]!, address)
  }
  return address
}

/** Whether the address is relative, or of a kind that runs no script. */
export function isSafeAddress(address: string, attribute: keyof typeof SAFE): boolean {
  return !SCHEME.test(address) || SAFE[attribute].test(address)
}
