// `price / kg` and `sale ?? price`. Numbers are fractions here, so that 18.45 × 100 is 1845.
import { BarcodeError, quote } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { isEmpty, shownText } from './damage.ts'
import { generalText, KEPT_DIGITS, keptDigits } from './numbers.ts'
import type { CellReader, ColumnCell } from './reader.ts'
import { unitsClash } from './units.ts'

/** Splits a placeholder into operands, with the operators between them. */
export const OPERATOR: RegExp = /\s+([-+*/]|\?\?)\s+/

interface Fraction {
  top: bigint
  bottom: bigint
  unit?: string | undefined
  isPercent?: boolean
}

/** The digits that a quotient is worked out to, before it is cut to those that a number keeps. */
const SCALE = 40

function toFraction(cell: ColumnCell): Fraction {
  shownText(cell)
  const { number, unit } = cell.reader.number(cell)
  const [mantissa = '', exponent] = number.toExponential().split('e')
  const [whole, decimals = ''] = mantissa.split('.')
  const shift = Number(exponent) - decimals.length
  const [digits, power] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))]
  const fraction = shift < 0 ? { top: digits, bottom: power } : { top: digits * power, bottom: 1n }
  return unit === '%' ? { ...fraction, isPercent: true } : { ...fraction, unit }
}

/** 20 - 10% would be 19.90, where 18 is meant. `1 - discount` is as it reads. */
function checkSummands(a: Fraction, operator: string, b: Fraction): void {
  const [share, other] = a.isPercent ? [a, b] : [b, a]
  if (!share.isPercent || other.isPercent || other.top === other.bottom) return
  throw dataError(
    `A percentage meets a number that is none. Say what it is a share of, as in {price ${operator} price * rate}.`,
  )
}

function apply(a: Fraction, operator: string, b: Fraction): Fraction {
  if (unitsClash(a.unit, b.unit)) {
    throw dataError(
      `An amount in ${a.unit} meets one in ${b.unit}, and nothing is converted. Correct the cell.`,
    )
  }
  const unit = a.unit ?? b.unit
  if (operator === '*') return { top: a.top * b.top, bottom: a.bottom * b.bottom, unit }
  if (operator !== '/') {
    checkSummands(a, operator, b)
    const added = operator === '+' ? b.top : -b.top
    const top = a.top * b.bottom + added * a.bottom
    return {
      top,
      bottom: a.bottom * b.bottom,
      unit,
      isPercent: Boolean(a.isPercent && b.isPercent),
    }
  }
  if (b.top === 0n) {
    throw dataError(
      'This is a division by zero. Correct the cell, empty it, or leave the row out with where.',
    )
  }
  return { top: a.top * b.bottom, bottom: a.bottom * b.top, unit: b.unit ? undefined : unit }
}

/** `*` and `/` come before `+` and `-`. */
function evaluate(operands: Fraction[], operators: readonly string[]): Fraction {
  const lastSum = operators.findLastIndex((operator) => '+-'.includes(operator))
  const last = lastSum < 0 ? operators.length - 1 : lastSum
  if (last < 0) return operands[0]!
  const left = evaluate(operands.slice(0, last + 1), operators.slice(0, last))
  return apply(
    left,
    operators[last]!,
    evaluate(operands.slice(last + 1), operators.slice(last + 1)),
  )
}

/**
 * The result as a cell, whose text has the mark `decimal`. It is empty if an operand is, and has a
 * fault if an operand is no number.
 */
export function calculate(
  cells: readonly ColumnCell[],
  operators: readonly string[],
  reader: CellReader,
  decimal: string,
): ColumnCell {
  try {
    const operands = cells.filter((cell) => !isEmpty(cell)).map(toFraction)
    if (operands.length < cells.length) return { text: '', reader }
    const { top, bottom, unit } = evaluate(operands, operators)
    const number = keptDigits(Number(`${(top * 10n ** BigInt(SCALE)) / bottom}e-${SCALE}`))
    if (Math.abs(number) >= 10 ** KEPT_DIGITS) {
      throw dataError(
        `The result ${quote(String(number))} has more than ${KEPT_DIGITS} digits. Write the values side by side.`,
      )
    }
    return { text: generalText(number, decimal), stored: number, unit, reader }
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    return { text: '', stored: { fault: error.message }, reader }
  }
}
