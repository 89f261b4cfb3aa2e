// An XLSX workbook's numbers as the text that the sheet shows.
import { onDemand } from '@quietzone/core/assets'
import { generalText, KEPT_DIGITS } from '../cells/numbers.ts'
import { codeOptions, numberMarks, shortDateCode } from '../cells/locale.ts'
import type { Cell } from '../table.ts'
import { visitXml } from './parts.ts'
import { plainNumber } from './sheet.ts'

/** Formats that a workbook names only by number (ECMA-376, 18.8.30), the same in every locale. */
const BUILT_IN: Record<number, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  12: '# ?/?',
  13: '# ??/??',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  37: '#,##0 ;(#,##0)',
  38: '#,##0 ;(#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
}
/** East Asian and Thai ids, each with the Western one that is nearest. */
const NEAREST: Record<number, number> = {
  32: 20,
  33: 21,
  59: 1,
  60: 2,
  61: 3,
  62: 4,
  67: 9,
  68: 10,
  69: 12,
  70: 13,
  72: 15,
  73: 16,
  74: 17,
  75: 20,
  76: 21,
  77: 22,
  78: 45,
  79: 46,
  80: 47,
}
/** These follow the reader's locale. */
const MONEY_IDS = new Set([5, 6, 7, 8, 41, 42, 43, 44])
const DATE_IDS = new Set([14, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 81])
const DATE_AND_TIME_ID = 22
/** Times in Chinese, and dates in Japanese or Korean. */
const DATE_OR_TIME_IDS = new Set([34, 35, 55, 56])

const ISO_DATE = 'yyyy-mm-dd'
/** Days between the 1900 and the 1904 date system. */
const DAYS_TO_1904 = 1462
const LONGEST_CODE = 255
/** Formats that would hide digits which the cell still has. */
const SHOWS_NO_DIGITS = /^(\[[^\]]*\])*(general|@|[0#.]+E[+-]0+)(;|$)/i
const DURATION = /\[(h+|m+|s+)\]/i
/** The language in `[$€-407]`. A spreadsheet does not let it choose the decimal mark. */
const LANGUAGE = /(\[\$[^\]-]*)-[^\]]*\]/g

export interface NumberFormatter {
  number(number: number, style: number): Cell
  /** For a cell that holds a date as such, whatever its style. */
  date(days: number, style: number): Cell
}

type Show = (number: number) => Cell

function builtIn(given: number, locale: string | undefined): string | undefined {
  const id = NEAREST[given] ?? given
  if (MONEY_IDS.has(id)) return onDemand(import('numfmt')).getFormatFromId(id, locale)
  const date = (): string => (locale ? shortDateCode(locale) : ISO_DATE)
  if (DATE_IDS.has(id)) return date()
  if (DATE_OR_TIME_IDS.has(id)) return `[<1]h:mm:ss;${date()}`
  return id === DATE_AND_TIME_ID ? `${date()} h:mm` : BUILT_IN[id]
}

/** The id of each cell style's format, and the codes of those that the workbook defines. */
function readStyles(xml: Buffer): { ids: number[]; codes: Map<number, string | undefined> } {
  const codes = new Map<number, string | undefined>()
  const ids: number[] = []
  visitXml(xml, {
    open(name, { numFmtId = '0', formatCode }, ancestors) {
      if (name === 'numFmt' && ancestors.at(-1) === 'numFmts') codes.set(+numFmtId, formatCode)
      // Some writers give a style twice, as the choice and the fallback of alternate content.
      const isCellStyle = ancestors.includes('cellXfs') && !ancestors.includes('Choice')
      if (name === 'xf' && isCellStyle) ids.push(Number(numFmtId))
    },
  })
  return { ids, codes }
}

export function numberFormatter(
  stylesXml: Buffer,
  from1904: boolean,
  locale: string | undefined,
): NumberFormatter {
  const { ids, codes } = readStyles(stylesXml)
  const decimal = locale && numberMarks(locale).decimal
  const options = { ...codeOptions(locale), throws: false, nbsp: false }
  const plain: Show = (number) => {
    const cell = plainNumber(number)
    return cell.stored === undefined ? cell : { ...cell, text: generalText(number, decimal) }
  }

  const compile = (code: string | undefined): Show => {
    if (!code || code.length > LONGEST_CODE || SHOWS_NO_DIGITS.test(code)) return plain
    const { format, isDateFormat, isValidFormat } = onDemand(import('numfmt'))
    if (!isValidFormat(code)) return plain
    if (isDateFormat(code)) {
      const epoch = from1904 && !DURATION.test(code) ? DAYS_TO_1904 : 0
      return (number) => {
        const days = number + epoch
        return { text: format(code, days, options).trim(), stored: { days } }
      }
    }
    const pattern = locale ? code.replace(LANGUAGE, '$1]').replaceAll('[$]', '') : code
    return (number) => ({ text: format(pattern, number, options).trim(), stored: number })
  }

  const compiled = new Map<number, Show>()
  const show = (number: number, id: number): Cell => {
    if (Math.abs(number) >= 10 ** KEPT_DIGITS) return plain(number)
    if (!compiled.has(id)) compiled.set(id, compile(codes.get(id) ?? builtIn(id, locale)))
    return compiled.get(id)!(number)
  }
  return {
    number: (number, style) => show(number, ids[style] ?? 0),
    date(days, style) {
      const serial = from1904 && days >= DAYS_TO_1904 ? days - DAYS_TO_1904 : days
      const styled = show(serial, ids[style] ?? 0)
      if (typeof styled.stored === 'object') return styled
      return show(serial, Number.isInteger(days) ? 14 : DATE_AND_TIME_ID)
    },
  }
}
