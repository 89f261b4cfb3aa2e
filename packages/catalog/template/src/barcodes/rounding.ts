// A label shows what a format makes of a number. In a barcode, nobody sees what it has cut off.
import type { Row } from '@quietzone/catalog/data'
import { BarcodeError, quote } from '@quietzone/core'
import { numberBehind, type Binding } from '../bind.ts'

/** A price goes into a barcode in cents, even if it ends in a zero. */
const CENTS = 2
/** `18.00` or `18,-`. One decimal, as in `123.0`, is how programs write a whole number. */
const WITH_CENTS = /\d[.,](00|[-–])(?!\d)/
const ARITHMETIC = / [-+*/] /

const hasFractions = new WeakMap<Binding, boolean>()

/** Whether a whole number is an amount that could have decimals, going by its cell or its column. */
function isAmount(binding: Binding, row: Row): boolean {
  const { column, table } = binding.source!
  const cell = column.cell(row)
  if (WITH_CENTS.test(cell.text) || cell.reader.meaning(cell, 'number')?.unit) return true
  if (!hasFractions.has(binding)) {
    const isFraction = (one: Row): boolean => !Number.isInteger(numberBehind(binding, one) ?? 0)
    hasFractions.set(binding, table.rows.some(isFraction))
  }
  return hasFractions.get(binding)!
}

/** The placeholder that gives a barcode so many of its decimals. */
function scaled(name: string, decimals: number, width: number): string {
  const choices = name.split(' ?? ').map((one) => `${one} * ${10 ** decimals}`)
  return `{${choices.join(' ?? ')}:${'0'.repeat(width)}}`
}

function decimalsOf(number: number): number {
  const [mantissa = '', exponent] = number.toExponential().split('e')
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent))
}

/** A doubt, if the placeholder gives a barcode fewer decimals than its number has. */
export function roundingSlip(binding: Binding, row: Row): string | undefined {
  if (!binding.source) return undefined
  const { name, column, format } = binding.source
  if (format ? format.decimals === undefined : typeof column.cell(row).stored !== 'number')
    return undefined
  const number = numberBehind(binding, row)
  if (number === undefined) return undefined
  if (Number.isInteger(number)) {
    // `{qty:0}` only drops the decimals, and fills no field of a fixed width.
    const width = format?.width ?? 0
    if (width <= CENTS || number === 0 || ARITHMETIC.test(name) || !isAmount(binding, row))
      return undefined
    return (
      `${quote(column.cell(row).text)} is ${quote(binding.read(row))} in the barcode, without decimals. ` +
      `For cents, write ${scaled(name, CENTS, width)}; for whole units, ${scaled(name, 0, width)}.`
    )
  }
  const [decimals, shown] = [decimalsOf(number), binding.read(row)]
  const digits = String(Math.abs(number)).replace(/^[0.]+|\.|e.*/g, '')
  const isWhole = format ? decimals <= format.decimals! : shown.replace(/\D/g, '').includes(digits)
  if (isWhole) return undefined
  const cause = `${number} is rounded to ${quote(shown)} in the barcode.`
  if (!format)
    return `${cause} To keep its digits, give it a format with enough decimals, as in {${name}:0.000}.`
  if (!format.width || ARITHMETIC.test(name))
    return `${cause} Round the cell if that is meant, or else change the format.`
  return `${cause} To keep its decimals, write ${scaled(name, Math.max(CENTS, decimals), format.width)}.`
}

/** In a product number, a part that is too long would move the digits after it. */
export function checkWidth({ source }: Binding, cell: string): void {
  const width = source?.format?.width
  if (!width || cell.length <= width) return
  throw new BarcodeError(
    'invalid-length',
    `${quote(cell)} does not fit the ${width} digits that its format gives it in the barcode. Correct the cell.`,
  )
}
