import { expect, test } from 'vitest'
import { columnsOf, withDoubts } from '../../../../../test/support/table.ts'
import { filterRows, parseWhere } from './where.ts'

const where = (condition: string, cells: string[], dataLocale?: string) =>
  withDoubts((report) => filterRows(columnsOf(cells, dataLocale), parseWhere(condition), report))
const DATES = ['30/11/2029', '15/01/2030', '28/02/2027', '13/12/2026']

test.each([
  ['x<2028-01-01', DATES, undefined, 'CD'],
  ['x<2028-01-01', DATES, 'en-GB', 'CD'],
  ['x>01/03/2027', DATES, undefined, 'AB'],
  ['x>01/03/2027', ['2027-02-01', '2027-03-02'], 'en-GB', 'B'],
  ['x>01/03/2027', ['2027-02-01', '2027-01-02'], 'en-US', 'A'],
  ['x<2027-04-01', ['03/04/2027', '13/03/2027', '04/03/2027'], undefined, 'BC'],
  ['x<2028', DATES, undefined, 'CD'],
  ['x<=2029-11', DATES, undefined, 'ACD'],
  ['x>20280101', DATES, undefined, 'AB'],
  ['x<2028-01-01', ['20271231', '20280101'], undefined, 'A'],
  ['x<=2027-03-01', ['2027-03-01 14:00', '2027-03-02 00:00'], undefined, 'A'],
  ['x>2027-03-01 12:00', ['2027-03-01 14:00', '2027-03-01T12:00'], undefined, 'A'],
  ['x=2027-02-28', DATES, undefined, 'C'],
  ['x<10', ['4,50 EUR', '12,00 EUR', '9,90 €', ''], undefined, 'AC'],
  ['x>1.000', ['4,50 €', '1.299 €', '12,00 €'], 'de-DE', 'B'],
  ['x>1.000', ['4,50 €', '1.299 €', '12,00 €'], undefined, 'B'],
  ['x<=4.5', ['4,50', '4,51'], 'de-DE', 'A'],
  ['x<0', ['(5.00)', '5.00-', '−5', '5', '-$1'], undefined, 'ABCE'],
  ['x>0', ['1,200', '0'], undefined, 'A'],
  ['x>=10%', ['19%', '7 %', '10%'], undefined, 'AC'],
  ['x<1.5 kg', ['1.25 kg', '1.5kg', '12 KG'], undefined, 'A'],
  ['x!=0', ['2.0', '0.0', '-1.0', '0', 'n/a'], undefined, 'ACE'],
  ['x=4.5|12', ['4,50 €', '12.00', '45'], undefined, 'AB'],
  ['x=7', ['007', '7', '7.0', '7 kg'], undefined, 'BC'],
  ['x=1.1', ['1.1', '1.10', '1.2'], undefined, 'A'],
  ['x!=1.10', ['1.1', '1.10', '1.2'], undefined, 'AC'],
  ['x=4.5', ['4.50', '4.2'], undefined, 'A'],
  ['was=4.5', ['|4.5', '|4.50', '|4'], undefined, 'AB'],
  ['x=007', ['007', '7', '07'], undefined, 'A'],
  ['x=100000', ['1E5', '1.0E+05'], undefined, 'B'],
  ['x=340123450000000017', ['340123450000000017', '340123450000000018'], undefined, 'A'],
  ['x>340123450000000017', ['340123450000000017', '340123450000000018'], undefined, 'B'],
  ['x=01-02-03', ['01-02-03', '03-02-01'], undefined, 'A'],
  ['x<Bin 10', ['bin 2', 'Bin 10', 'Bin 11'], undefined, 'A'],
  ['x<TEA-10', ['TEA-02', 'TEA-11'], undefined, 'A'],
  ['x<A5', ['100', '200', 'A4', 'A6'], undefined, 'ABC'],
  ['x=name', ['name', 'other'], undefined, 'A'],
  ['x={a}', ['{a}', 'b'], undefined, 'A'],
  ['x<{was}', ['3,49|4.29', '7,90|7.9', '1|', '10|9'], undefined, 'A'],
  ['x!={was}', ['3,49|4.29', '7,90|7.9', '1|'], undefined, 'AC'],
  ['x<{was}', ['13/01/2027|2027-02-01', '02/03/2027|2027-02-04'], undefined, 'A'],
  ['x<{was * 0.5}', ['1|4', '2|4'], undefined, 'A'],
  ['{x ?? was}<3', ['|2', '4|2'], undefined, 'A'],
  ['x<10; x!=ask us', ['1', 'ask us', '20'], undefined, 'A'],
])('%s among %j (%s)', (condition, cells, dataLocale, names) => {
  expect(where(condition, cells, dataLocale)).toEqual({ names, doubts: [], errors: [] })
})

test.each([
  ['x<10', ['1', 'ask us'], undefined, /^B: "ask us" is not a number, so where cannot compare it/],
  ['x<10', ['1,5', '2.5'], 'de-DE', /^B: .* as de-DE writes one/],
  ['x<10', ['€1', '$2', '20 EUR'], undefined, /^B: "\$2" is not in €/],
  ['x<600', ['500 g', '1 kg', '700 g'], undefined, /^B: "1 kg" is not in g/],
  ['x<2028-01-01', ['2027-01-01', '2027-02-30'], undefined, /^B: .* not a date/],
  ['x<{was}', ['1|2', '1|soon'], undefined, /^B: "soon" is not a number/],
])('%s among %j has a row in doubt', (condition, cells, dataLocale, cause) => {
  expect(where(condition, cells, dataLocale)).toEqual({
    names: 'A',
    doubts: [expect.stringMatching(cause)],
    errors: [],
  })
})

test.each([
  ['x<10', ['5', '1,200'], /^B: "1,200" may be 1200 or 1.2/],
  ['x<10', ['4,5', '1,200', '4.5'], /^B: "1,200" may be/],
  ['x=1', ['5', '1.000'], /^B: /],
  ['x<2027-04-01', ['03/04/2027'], /^A: .* 2027-04-03 .* 2027-03-04/],
  ['x<{was}', ['5|1.200'], /^A: "1.200" may be/],
  ['x / was<1', ['1|0'], /^A: .*division by zero/],
])('%s among %j would be a guess', (condition, cells, error) => {
  expect(where(condition, cells).errors).toEqual([expect.stringMatching(error)])
})

test.each([
  ['x<was', ['1|2'], 'write {was}'],
  ['x!=Was', ['1|2'], 'write {Was}'],
  ['x<was', ['a|b'], 'write {was}'],
  ['x<cheap', ['1'], 'Write a number'],
  ['x<', ['1'], 'Write a number'],
  ['x<2028-13-01', DATES, 'Write a date'],
  ['x<5', DATES, 'Write a date'],
  ['x>10', ['19%'], 'Write 10%'],
  ['x>1.000', ['5', '2000'], '"1.000" may be 1 or 1000'],
  ['x>01/03/2027', ['2027-02-01'], 'data-locale=en-GB'],
  ['x<{wos}', ['1'], 'no column "wos"'],
  ['copy=1', ['1'], 'no column "copy"'],
  ['>1', ['1'], 'names no column'],
])('%s among %j is refused', (condition, cells, message) => {
  expect(() => where(condition, cells)).toThrow(message)
})

test.each(['x=19', 'x!=19'])('%s is refused in a column of percentages', (condition) => {
  expect(() => where(condition, ['19%', '7%'])).toThrow('Write 19%.')
  expect(where('x=19', ['19%', '7%', '19']).names).toBe('C')
})
