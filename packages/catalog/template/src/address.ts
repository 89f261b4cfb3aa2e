// Cells in the address of a link or a picture, and in an address that a barcode holds.
import { posix } from 'node:path'
import { quote } from '@quietzone/core'
import { isRelative, relativeAddress } from '@quietzone/project'
import { fillPattern, type Cells, type Pattern, type Placeholders } from './placeholders.ts'

const SCHEME = /^[^/?#]*:/
const SAFE: Record<'href' | 'src', RegExp> = {
  href: /^(https?|mailto|tel):/i,
  src: /^(https?:|data:image\/(png|jpeg|gif|webp|avif)[;,])/i,
}
/** A comma alone is no sign: picture services have them inside an address, as in `w_300,h_200`. */
const NEXT_PICTURE =
  /[,;|\n](?<=\.(?:png|jpe?g|gif|webp|avif|svg) ?[^])|[,;|\s] ?(?=https?:\/\/)|, (?=\/)/i

const OPEN_ADDRESS = /(?:^|\s)((?:https?:\/\/|mailto:)\S*)$/i
/** What ends a cell early, or is read as something else, in each part of an address. */
const SPECIAL = {
  /** After the host, a cell may well be a whole path. */
  start: /[\s#?\\]|%(?![\da-f]{2})/i,
  path: /[\s#?\\/]|%(?![\da-f]{2})/i,
  query: /[\s#&+]|%(?![\da-f]{2})/i,
}

function encodePart(cell: string, before: string): string {
  const encoded = encodeURIComponent(Buffer.from(cell).toString())
  return /[?#]/.test(before) ? encoded : encoded.replace(/%2F|%40|%2B/g, decodeURIComponent)
}

/** Shops list all of a product's pictures in one cell. */
function firstPicture(cell: string): string {
  const end = cell.startsWith('data:') ? -1 : cell.search(NEXT_PICTURE)
  return end < 0 ? cell : cell.slice(0, end).trim()
}

/** The address from the folder `base`, for a cell whose picture's path starts in `folder`. */
export function rebasedPicture(cell: string, folder: string, base: string): string {
  if (cell === '' || !isRelative(cell)) return cell
  const route = relativeAddress(base, folder)
  const address = posix.join(route, firstPicture(cell).replaceAll('\\', '/'))
  return address.startsWith('../') ? address : `./${address}`
}

/** A cell at the start is an address itself. Further on it is text, and is percent-encoded. */
export function fillAddress(
  pattern: Pattern,
  cells: Cells,
  attribute: keyof typeof SAFE,
  { columns }: Placeholders,
): string {
  let address = ''
  for (const piece of pattern) {
    if (typeof piece === 'string') {
      address += piece
      continue
    }
    const cell = attribute === 'src' ? firstPicture(cells[piece]!) : cells[piece]!
    const part = address === '' ? cell : encodePart(cell, address)
    const wasEncoded = address !== '' && /:\s*url$/i.test(columns[piece]!)
    address += wasEncoded ? part.replace(/%25(?=[\dA-F]{2})/g, '%') : part
  }
  return address
}

/** Whether the address is relative, or of a kind that runs no script. */
export function isSafeAddress(address: string, attribute: keyof typeof SAFE): boolean {
  return !SCHEME.test(address) || SAFE[attribute].test(address)
}

export function unsafeAddress(address: string): string {
  return `${quote(address)} is not a web address, and so cannot be used. Use https: or a relative path.`
}

/** A doubt, if the cell at `place` in a barcode's value would send its address elsewhere. */
export function addressSlip(
  pattern: Pattern,
  place: number,
  cells: Cells,
  name: string,
): string | undefined {
  const cell = cells[pattern[place] as number]!
  if (!/[\s#?\\/%&+]/.test(cell)) return undefined
  return textInAddress(fillPattern(pattern.slice(0, place), cells), cell, name, 'The cell')
}

/** The same for any text that follows `start`, and that the message calls `subject`. */
export function textInAddress(
  start: string,
  cell: string,
  name: string,
  subject: string,
): string | undefined {
  const before = OPEN_ADDRESS.exec(start)?.[1]
  if (!before) return undefined
  const pathPart = /^https?:\/\/[^/]*\/?$/i.test(before) ? 'start' : 'path'
  const special = SPECIAL[/[?#]/.test(before) ? 'query' : pathPart].exec(cell)
  if (!special) return undefined
  return (
    `${subject} has ${quote(special[0])}, which has a meaning of its own in an address, so the ` +
    `barcode leads elsewhere. Write {${name}:url} to percent-encode it, or {${name}:@} if it is meant.`
  )
}
