// How a PDF writes numbers, text and references.

/** Every sheet has the same places as the last, and writing a fraction is slow. */
const written = new Map<number, string>()
const MOST_WRITTEN = 20_000

/** JavaScript writes a larger number with an exponent, which a PDF does not have. */
const LARGEST = 1e20

/** A reader would drop the rest of the page, without a word, at `NaN` or `Infinity`. */
function checked(value: number): number {
  if (Math.abs(value) < LARGEST) return value
  throw new RangeError(`A PDF cannot hold the number ${value}.`)
}

/** A number with at most four decimals, and never an exponent. */
export function number(value: number): string {
  const parts = Math.round(value * 1e4)
  let text = written.get(parts)
  if (text === undefined) {
    if (written.size >= MOST_WRITTEN) written.clear()
    written.set(parts, (text = String(checked(parts / 1e4))))
  }
  return text
}

export function numbers(values: readonly number[]): string {
  let list = ''
  for (let at = 0; at < values.length; at++)
    list += at ? ` ${number(values[at]!)}` : number(values[at]!)
  return list
}

/** For scales so small that four decimals would distort them. */
export function precisely(values: readonly number[]): string {
  return values.map((value) => checked(value).toFixed(9)).join(' ')
}

/** Text as UTF-16 in hexadecimal, in which no character has a meaning to PDF. */
export function utf16(text: string): string {
  return Buffer.from(text, 'utf16le').swap16().toString('hex')
}

/** Printable ASCII, without what ends or escapes a string. */
const PLAIN = /^[ -'*-[\]-~]*$/

export function textString(text: string): string {
  return PLAIN.test(text) ? `(${text})` : `<feff${utf16(text)}>`
}

export function reference(id: number): string {
  return `${id} 0 R`
}
