import { withCheckDigit } from './linear.ts'

/** GS1's 82 characters, without the parentheses. */
const MARKS = `!"%&'*+,-./:;<=>?_`
const ALPHABETS = ['0123456789', 'ABCXYZ0123456789-./', `abcxyzABCXYZ0123456789${MARKS}`]

/** Seeded, valid GS1 data as pairs of AI and data, of at most `most` characters with separators. */
export function randomElements(random, most = 48) {
  const pad = (number) => String(number).padStart(2, '0')
  const date = () => random.digits(2) + pad(random.int(1, 12)) + pad(random.int(0, 28))
  const run = () => random.string(random.pick(ALPHABETS), random.int(1, 7))
  const text = () =>
    Array.from({ length: random.int(1, 4) }, run)
      .join('')
      .slice(0, 20)
  const gtin = withCheckDigit(random.pick(['9', '9', random.digits(1)]) + random.digits(12))
  const weight = random.digits(random.int(3, 6)).padStart(6, '0')
  const choices = [
    [3, '01', gtin],
    [
      2,
      ...random.pick([
        [random.pick(['3103', '3202', '3203']), weight],
        [random.pick(['310', '320']) + random.int(0, 5), weight],
        [`392${random.int(0, 5)}`, random.digits(random.int(1, 8))],
        [`393${random.int(0, 5)}`, `978${random.digits(random.int(1, 8))}`],
      ]),
    ],
    [2, random.pick(['11', '13', '15', '16', '17']), date()],
    [1, '10', text()],
    [1, '21', text()],
    [1, `9${random.int(0, 9)}`, text()],
  ]
  const elements = choices
    .filter(([odds]) => random.int(1, 4) <= odds)
    .map((choice) => choice.slice(1))
  const fits = elements.length > 0 && scanned(elements).length <= most
  return fits ? elements : randomElements(random, most)
}

export const inBrackets = (elements, [open, close] = '()') =>
  elements.map(([ai, data]) => open + ai + close + data).join('')

/** What a scanner sends for these elements: GS ends those of variable length. */
export function scanned(elements) {
  const parts = elements.map(([ai, data]) => ai + data + (/^(10|21|39|9)/.test(ai) ? '\x1d' : ''))
  const text = parts.join('')
  return text.endsWith('\x1d') ? text.slice(0, -1) : text
}
