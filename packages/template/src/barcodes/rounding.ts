// A label shows what a format makes of a number. In a barcode, nobody sees what it has cut off.
import { BarcodeError, quote } from '@quietzone/core'
import type { Row } from '@quietzone/data'
import { numberBehind, type Binding } from '../bind.ts'

/** A price goes into a barcode in cents, even if it ends in a zero. */
const CENTS = 2

function decimalsOf(number: number): number {
  const [mantissa = '', exponent] = number.toExponential().split('e')
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent))
}

/** A warning, if the placeholder gives a barcode fewer decimals than its number has. */
export function roundingSlip(binding: Binding, row: Row): string | undefined {
  if (!binding.source) return undefined
  const { name, column, format } = binding.source
  if (format ? format.decimals === undefined : typeof column.cell(row).stored !== 'number')
    return undefined
  const number = numberBehind(binding, row)
  if (number === undefined || Number.isInteger(number)) return undefined
  const [decimals, shown] = [decimalsOf(number), binding.read(row)]
  const digits = String(Math.abs(number)).replace(/^[0.]+|\.|e.*/g, '')
  const isWhole = format ? decimals <= format.decimals! : shown.replace(/\D/g, '').includes(digits)
  if (isWhole) return undefined
  const cause = `${number} is rounded to ${quote(shown)} in the barcode.`
  if (!format)
    return `${cause} To keep its digits, give it a format with enough decimals, as in {${name}:0.000}.`
  if (!format.width || / [-+*/] /.test(name))
    return `${cause} Round the cell if that is meant, or else change the format.`
  const factor = 10 ** Math.max(CENTS, decimals)
  const scaled = name
    .split(' ?? ')
    .map((one) => `${one} * ${factor}`)
    .join(' ?? ')
  return `${cause} To keep its decimals, write {${scaled}:${'0'.repeat(format.width)}}.`
}

/** In a product number, a part that is too long would move the digits after it. */
export function checkWidth({ source }: Binding, cell: string): void {
  const width = source?.format?.width
  if (!width || cell.length <= width) return
  throw new BarcodeError(
    'invalid-length',
    `${quote(cell)} does not fit the ${width} digits that its format gives it in the barcode. Correct the cell, or leave the row out with where.`,
  )
}
