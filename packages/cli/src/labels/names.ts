// The names of files: one for each row, from its cells, or one for each page.
import { basename, dirname, extname, join } from 'node:path'
import type { LabelContext } from '@quietzone/catalog/labels'
import { listRows } from '@quietzone/catalog/template'
import { quote, type Notice } from '@quietzone/core'

/** In bytes. Most disks allow 255, and a number may yet be added. */
const LONGEST_NAME = 200
/** What some system forbids in a name, or reads as a path; and what cannot be seen. */
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

function shortened(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read)
}

/** A cell as part of a name: never a path, a hidden file, a flag or a device. */
export function asName(cell: string): string {
  const plain = shortened(cell.normalize().trim().replace(FORBIDDEN, '_'), LONGEST_NAME)
  return plain.replace(/^[.~-]|[. ]$/g, '_').replace(WINDOWS_DEVICE, '_$1') || '_'
}

/** How each row's file is named, if `out` names a column. A backslash is Windows' slash here, and no escape. */
export function namingOf(out: string): LabelContext['naming'] {
  if (!/\{[^{}]+\}/.test(out)) return undefined
  return { pattern: out.replaceAll('\\', '/'), escape: asName }
}

/** Names that are one file on a disk that ignores case, or how accents are composed. */
function folded(path: string): string {
  return path.normalize('NFKC').toUpperCase().toLowerCase()
}

/** Numbers each name that an earlier one has, and never takes a name that a later row asks for. */
export function distinct(paths: readonly string[]): string[] {
  const wanted = paths.map((path) => {
    const stem = shortened(basename(path, extname(path)), LONGEST_NAME)
    return { stem: join(dirname(path), stem), ending: extname(path) }
  })
  const taken = new Set(wanted.map(({ stem, ending }) => folded(stem + ending)))
  const lastNumbers = new Map<string, number>()
  return wanted.map(({ stem, ending }) => {
    const key = folded(stem + ending)
    let number = (lastNumbers.get(key) ?? 0) + 1
    const name = (): string => (number === 1 ? stem + ending : `${stem}-${number}${ending}`)
    while (number > 1 && taken.has(folded(name()))) number++
    lastNumbers.set(key, number)
    taken.add(folded(name()))
    return name()
  })
}

/** A doubt, if a row's file would not have the name that its cells give it. */
export function sameNames(rows: readonly { row: number; name: string }[]): Notice[] {
  const names = distinct(rows.map(({ name }) => name))
  const renamed = rows
    .map(({ row, name }, index) => ({ row, given: names[index]!, wanted: distinct([name])[0]! }))
    .filter(({ given, wanted }) => given !== wanted)
  const [first, ...others] = renamed
  if (!first) return []
  const later = listRows(others.map(({ row }) => ({ number: row, cells: [] })))
  const message =
    `row ${first.row}: An earlier row has the name ${quote(first.wanted)} too, so this one would be ` +
    `written as ${quote(first.given)}. Name a column whose cells all differ.` +
    (later && ` The same goes for ${others.length > 1 ? 'rows' : 'row'} ${later}.`)
  return [{ code: 'same-file-name', message }]
}

/** `labels.png` itself for one page, and else `labels-01.png` and so on, which sort in order. */
export function pageNames(out: string, pages: number): string[] {
  if (pages === 1) return [out]
  const ending = extname(out)
  return Array.from({ length: pages }, (_, index) => {
    const number = String(index + 1).padStart(String(pages).length, '0')
    return `${out.slice(0, -ending.length)}-${number}${ending}`
  })
}
