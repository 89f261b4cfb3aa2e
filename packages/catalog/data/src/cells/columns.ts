// What a name in a placeholder or an option stands for: a column, or a little arithmetic on columns.
import { fillerOf } from '../shops/shopify.ts'
import { findColumn, fold, hasColumn, withoutBraces, type Row, type Table } from '../table.ts'
import { calculate, OPERATOR } from './arithmetic.ts'
import { isEmpty } from './damage.ts'
import { numberMarks, type Locales } from './locale.ts'
import { CellReader, type ColumnCell } from './reader.ts'

export interface Column {
  /** The table's columns that it is made of. */
  indexes: number[]
  /** Set if it is `copy` or `copies`, or is made of one. */
  countsCopies?: boolean
  /** Set if only one side of `??` has arithmetic, as in `sale ?? price / kg`, which is likely a slip. */
  isLopsided?: boolean
  /** Set for `sale ?? price`: whether a 0 on the left stands in place of an amount on the right. */
  isZeroed?(row: Row): boolean
  cell(row: Row): ColumnCell
}

const NUMBER = /^-?\d+(\.\d+)?$/

function combined(parts: readonly Column[], cell: Column['cell']): Column {
  const indexes = [...new Set(parts.flatMap((part) => part.indexes))]
  return { indexes, countsCopies: parts.some((part) => part.countsCopies), cell }
}

function amountOf(column: Column, row: Row): number | undefined {
  const cell = column.cell(row)
  return cell.reader.meaning(cell, 'number')?.readings[0]
}

export class Columns {
  readonly table: Table
  readonly locales: Locales
  readonly #plain = new Map<number, Column>()
  /** For cells that are in no column. */
  readonly #reader: CellReader

  constructor(table: Table, locales: Locales = {}) {
    this.table = table
    this.locales = locales
    this.#reader = new CellReader(locales)
  }

  /** Whether `find` knows every name in it. */
  has(name: string): boolean {
    const pieces = this.#split(name)
    const isKnown = (operand: string, index: number): boolean =>
      index % 2 === 1 ||
      hasColumn(this.table, operand) ||
      Boolean(this.#builtIn(operand, pieces.length > 1))
    return pieces.every(isKnown)
  }

  /** @throws {BarcodeError} If a name fits no column, or two. */
  find(name: string): Column {
    const pieces = this.#split(name)
    const operands = pieces
      .filter((_, index) => index % 2 === 0)
      .map((one) => this.#operand(one, pieces.length > 1))
    return this.#join(
      operands,
      pieces.filter((_, index) => index % 2 === 1),
    )
  }

  /** As `find`, for an option that chooses rows. There, braces are allowed and copies do not exist yet. */
  findForOption(given: string): Column {
    const name = hasColumn(this.table, given) ? given : withoutBraces(given)
    const column = this.find(name)
    return column.countsCopies ? this.at(findColumn(this.table, name)) : column
  }

  /** Operands with the operators between them. The longest name of a column wins, as `Price / kg`. */
  #split(name: string): string[] {
    if (hasColumn(this.table, name)) return [name]
    const pieces = name.trim().split(OPERATOR)
    const joined: string[] = []
    for (let start = 0; start < pieces.length;) {
      const upTo = (end: number): string => pieces.slice(start, end + 1).join(' ')
      let end = pieces.length - 1
      while (end > start && !hasColumn(this.table, upTo(end))) end -= 2
      joined.push(upTo(end), ...pieces.slice(end + 1, end + 2))
      start = end + 2
    }
    return joined
  }

  #operand(name: string, allowsNumber: boolean): Column {
    const builtIn = hasColumn(this.table, name) ? undefined : this.#builtIn(name, allowsNumber)
    return builtIn ?? this.at(findColumn(this.table, name))
  }

  #builtIn(name: string, allowsNumber: boolean): Column | undefined {
    const reader = this.#reader
    const key = fold(name)
    if (key === 'copy' || key === 'copies') {
      return {
        indexes: [],
        countsCopies: true,
        cell: (row) => ({ text: String(row[key] ?? 1), reader }),
      }
    }
    if (!allowsNumber || !NUMBER.test(name)) return undefined
    return { indexes: [], cell: () => ({ text: name, stored: Number(name), reader }) }
  }

  at(index: number): Column {
    const known = this.#plain.get(index)
    if (known) return known
    const filler = fillerOf(this.table, index)
    const reader = new CellReader(this.locales, () =>
      this.table.rows.flatMap(
        ({ cells, stored }) => (stored?.[index] === undefined && cells[index]) || [],
      ),
    )
    const cell = ({ cells, stored }: Row): ColumnCell => {
      const text = cells[index] ?? ''
      return { text, stored: stored?.[index], isFiller: text === filler, reader }
    }
    const column = { indexes: [index], cell }
    this.#plain.set(index, column)
    return column
  }

  /** `??` comes last. */
  #join(operands: Column[], operators: string[]): Column {
    if (operands.length === 1) return operands[0]!
    const at = operators.indexOf('??')
    if (at < 0) {
      const { locale } = this.locales
      const decimal = locale ? numberMarks(locale).decimal : '.'
      return combined(operands, (row) => {
        const cells = operands.map((operand) => operand.cell(row))
        return calculate(cells, operators, this.#reader, decimal)
      })
    }
    const first = this.#join(operands.slice(0, at + 1), operators.slice(0, at))
    const rest = this.#join(operands.slice(at + 1), operators.slice(at + 1))
    const either = combined(operands, (row) => {
      const cell = first.cell(row)
      return isEmpty(cell) || cell.isFiller ? rest.cell(row) : cell
    })
    const endsBare = operators.at(-1) === '??' && operands.at(-1)!.indexes.length > 0
    const hasArithmetic = operators.some((operator) => operator !== '??')
    const isZeroed = (row: Row): boolean =>
      isEmpty(first.cell(row))
        ? Boolean(rest.isZeroed?.(row))
        : amountOf(first, row) === 0 && Boolean(amountOf(rest, row))
    return { ...either, isZeroed, isLopsided: hasArithmetic && (at === 0 || endsBare) }
  }
}
