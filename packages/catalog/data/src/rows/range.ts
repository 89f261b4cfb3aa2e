// Serial numbers without a file: `ASN00001..ASN00189`.
import { badOption, BarcodeError, quote } from '@quietzone/core'
import type { Table } from '../table.ts'
import { count, LIMITS, pastLimit } from '../limits.ts'

function badRange(range: string, cause: string): BarcodeError {
  return badOption(
    `The range ${quote(range)} ${cause}. Write the first and the last value, as in ` +
      'range=ASN00001..ASN00189.',
  )
}

export function readRange(range: string): Table {
  const ends = range.split(/\.{2,3}/).map((end) => end.trim().split(/(\d+)/))
  const [first = [], last = []] = ends
  if (ends.length !== 2) throw badRange(range, 'does not have two ends')
  // The odd pieces are runs of digits. The one that differs counts, or else the last.
  const differing = first.flatMap((piece, index) => (piece === last[index] ? [] : [index]))
  const counter = differing[0] ?? first.length - 2
  if (first.length !== last.length || differing.length > 1 || counter % 2 !== 1) {
    throw badRange(range, 'must have ends that are alike apart from one number')
  }
  const [from, to] = [first[counter]!, last[counter]!]
  const amount = BigInt(to) - BigInt(from) + 1n
  if (amount < 1) throw badRange(range, 'ends before it begins')
  if (to.padStart(from.length, '0') !== to || (to[0] === '0' && to.length !== from.length)) {
    throw badRange(range, 'has ends that are padded to different lengths')
  }
  if (amount > LIMITS.rows) {
    throw pastLimit(
      `The range ${quote(range)} has ${count(amount, 'value')}, more than the limit of ` +
        `${count(LIMITS.rows, 'row')}. Split it.`,
    )
  }
  const prefix = first.slice(0, counter).join('')
  const suffix = first.slice(counter + 1).join('')
  const start = BigInt(from)
  const rows = Array.from({ length: Number(amount) }, (_, index) => {
    const serial = String(start + BigInt(index)).padStart(from.length, '0')
    return { number: index + 1, cells: [prefix + serial + suffix] }
  })
  return { columns: ['value'], rows }
}
