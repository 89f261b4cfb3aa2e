// The addresses by which a page names a file.
import { unescape } from 'node:querystring'
import { nameBelow } from './root.ts'

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#])/i

/** Whether an address starts at its document. */
export function isRelative(address: string): boolean {
  return !NOT_RELATIVE.test(address)
}

/** Whether an address starts at its site's root, as `/a.png` does. */
export function isFromRoot(address: string): boolean {
  return /^\/(?!\/)/.test(address)
}

export function isOnWeb(address: string): boolean {
  return /^(https?:)?\/\//i.test(address)
}

/** An address that begins with `//` is taken as https. */
export function wholeAddress(address: string): string {
  return address.startsWith('//') ? `https:${address}` : address
}

export function isPictureName(path: string): boolean {
  return /\.(?:a?png|jpe?g|jfif|gif|svg|webp|avif|bmp|ico)$/i.test(path)
}

/** `a b.png` for `a%20b.png?v=2`. */
export function pathIn(address: string): string {
  return unescape(address.replace(/[?#].*/s, ''))
}

/** The address of `path` from a folder, which `pathIn` reads back. */
export function relativeAddress(folder: string, path: string): string {
  return nameBelow(folder, path).replace(/[%?#]/g, encodeURIComponent)
}

function decodeByte(escape: string): string {
  return String.fromCharCode(parseInt(escape.slice(1), 16))
}

/** What a `data:` address holds. Any other address gives nothing. */
export function bytesAt(address: string): Buffer | undefined {
  const [head] = /^\s*data:[^,]*,/i.exec(address) ?? []
  if (head === undefined) return undefined
  const content = address.slice(head.length)
  if (/;base64,$/i.test(head)) return Buffer.from(content.replace(/%\w\w/g, decodeByte), 'base64')
  const bytes = Buffer.from(content).toString('latin1')
  return Buffer.from(bytes.replace(/%[\da-f]{2}/gi, decodeByte), 'latin1')
}
