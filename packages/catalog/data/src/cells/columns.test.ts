import { expect, test } from 'vitest'
import { tableOf } from '../../../../../test/support/table.ts'
import { Columns } from './columns.ts'
import { shownText } from './damage.ts'

function value(name: string, a: string, b = '', locales = {}) {
  const table = tableOf(['a|b|Price / kg|x - y|10', `${a}|${b}|7|3|4`])
  return shownText(new Columns(table, locales).find(name).cell(table.rows[0]))
}

test.each([
  ['a * 100', '18.45', '', '1845'],
  ['a - b', '100.1', '100', '0.1'],
  ['a + b', '0.1', '0,2 €', '0.3'],
  ['a / 3 * 3', '10', '', '10'],
  ['a / b', '3.49', '0.35', '9.971428571'],
  ['a + b * 2 - 1', '1', '3', '6'],
  ['a - b - 1', '9', '3', '5'],
  ['a / b / 2', '12', '3', '2'],
  ['a * -1.5', '2', '', '-3'],
  ['a * b', '200', '19%', '38'],
  ['a / b', '1', '', ''],
  ['a ?? b', '', '007', '007'],
  ['a ?? b', '0', '5', '0'],
  ['a ?? b ?? 0', '', '', '0'],
  ['a * 2 ?? b * 3', '', '5', '15'],
  ['price / kg', '', '', '7'],
  ['Price / kg * x - y', '', '', '21'],
  ['a * 10', '2', '', '8'],
])('%s of %j and %j is %j', (name, a, b, text) => expect(value(name, a, b)).toBe(text))

test("a result has the locale's mark, and a number in the name always has a point", () => {
  expect(value('a * 1.5', '1.001', '', { locale: 'de-DE', dataLocale: 'de-DE' })).toBe('1501,5')
})

test.each([
  ['a / b', '1', '0.0', 'division by zero'],
  ['a * b', 'ask us', '', '"ask us" is not a number'],
  ['a * b', '1', '250 g', '"250 g" is not a number'],
  ['a * 2', '1.299', '', 'may be'],
  ['a * 2', '#N/A', '', "spreadsheet's error"],
  ['a + b', '$1', '€1', 'nothing is converted'],
  ['a * 1000', '4006381333931', '', 'more than 15 digits'],
  ['a*2', '1', '', 'no column "a*2"'],
  ['a * c', '1', '', 'no column "c"'],
  ['5', '1', '', 'no column "5"'],
])('%s of %j and %j is refused', (name, a, b, message) => {
  expect(() => value(name, a, b)).toThrow(message)
})
