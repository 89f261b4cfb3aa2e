// What spreadsheets do to numbers, undone where that is certain and refused where it is not.
import { BarcodeError, quote } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { cellAt, type Cell, type Row } from '../table.ts'

const EXPONENT = /^(\d)(?:[.,](\d+))?E\+(\d\d)$/i
/** Excel translates them in a CSV file: `#NV`, `#WERT!`, `#¿NOMBRE?`. `Err:502` is LibreOffice's. */
const FORMULA_ERROR =
  /^(#(N\/[ABD]|NV|Н\/Д|(DIV|DEEL|ДЕЛ|¡DIV)\/0!|#{2,}|ERROR!|SPILL!|CALC!|NULL!|¡?(REF|RIF|BEZUG|VERW|ССЫЛКА|NUM|ZAHL|NOMBRE|VALUE|VALEUR|VALORE?|WERT|WAARDE|ЗНАЧ)!|¿?(NAME|NAAM|NOM|NOME|NOMBRE|ИМЯ)\?)|Err:5\d\d)$/
/** `'0123`, whose apostrophe marks text, or `123.0`. */
const DRESSED_DIGITS = /^'?(\d+)(?:[.,]0{1,2})?$/

/** The digits of a cell that can only mean a number. */
export function plainDigits(cell: string): string {
  const [, first, rest = '', exponent] = EXPONENT.exec(cell) ?? []
  if (first && rest.length === Number(exponent)) return first + rest
  return DRESSED_DIGITS.exec(cell)?.[1] ?? cell
}

/** Refuses a cell that no longer holds what was typed into it. `named` is for the message. */
export function checkIntact(cell: string, named: string): void {
  if (EXPONENT.test(cell)) {
    throw new BarcodeError(
      'invalid-data',
      `${named} is a number that a spreadsheet has rounded, so its digits are lost. ` +
        'Format the column as text, enter or import the numbers again, and save.',
    )
  }
}

/** Why the file has no value for a cell that is not meant to be empty. */
export function faultOf({ stored }: Cell): string | undefined {
  return typeof stored === 'object' && 'fault' in stored ? stored.fault : undefined
}

export function isEmpty(cell: Cell): boolean {
  return cell.text === '' && !faultOf(cell)
}

export function isBlank(row: Row, column: number): boolean {
  return isEmpty(cellAt(row, column))
}

/** A cell's text, for print or for a barcode. Refuses one that only stands in for a value. */
export function shownText(cell: Cell): string {
  const fault = faultOf(cell)
  if (fault) throw dataError(fault)
  if (FORMULA_ERROR.test(cell.text)) throw dataError(errorFault(cell.text))
  return cell.text
}

export function errorFault(text: string): string {
  return `${quote(text)} is a spreadsheet's error, not a value. Mend the cell, and save again.`
}
