// The coupon codes of North America. A field's length is often given by the digit before it.
import { dateFault } from './dates.ts'

/** A field's name, its pattern and, if it is optional, the digit that introduces it. */
type Field = readonly [name: string, pattern: string, introducer?: string]

/** A length indicator from `least` to `most`, and then that many digits and `extra` more. */
function counted(least: number, most: number, extra = 0): string {
  const lengths = Array.from({ length: most - least + 1 }, (_, index) => least + index)
  return `(?:${lengths.map((length) => `${length}\\d{${length + extra}}`).join('|')})`
}

/** The text of each field by its name, or what is wrong as a clause. */
function readFields(code: string, fields: readonly Field[]): Map<string, string> | string {
  const found = new Map<string, string>()
  let rest = code
  for (const [name, pattern, introducer = ''] of fields) {
    if (!rest.startsWith(introducer)) continue
    const match = new RegExp(`^${introducer}(${pattern})`).exec(rest)
    if (!match) return `its ${name} is malformed or cut short`
    found.set(name, match[1]!)
    rest = rest.slice(match[0].length)
  }
  return rest ? `its fields end before "${rest}"` : found
}

/** What is wrong with the data of AI (8110). */
export function couponFault(code: string): string | undefined {
  const purchase = `${counted(1, 5)}[0-49]\\d{3}`
  const furtherPurchase = `${purchase}(?:${counted(0, 6, 6)}|9)`
  const fields = readFields(code, [
    ['company prefix', counted(0, 6, 6)],
    ['offer code', '\\d{6}'],
    ['save value', counted(1, 5)],
    ['purchase requirement', purchase],
    ['second purchase', `[0-3]${furtherPurchase}`, '1'],
    ['third purchase', furtherPurchase, '2'],
    ['expiry date', '\\d{6}', '3'],
    ['start date', '\\d{6}', '4'],
    ['serial number', counted(0, 9, 6), '5'],
    ['retailer', counted(1, 7, 6), '6'],
    ['last field', '[01256][0-2]\\d[01]', '9'],
  ])
  if (typeof fields === 'string') return fields
  const expiry = fields.get('expiry date')
  const start = fields.get('start date')
  const fault = (expiry && dateFault(expiry)) ?? (start && dateFault(start))
  return fault ?? (expiry && start && expiry < start ? 'it expires before it starts' : undefined)
}

/** What is wrong with the data of AI (8112). */
export function paperlessCouponFault(code: string): string | undefined {
  const fields = readFields(code, [
    ['format', '[01]'],
    ['funder', counted(0, 6, 6)],
    ['offer code', '\\d{6}'],
    ['serial number', counted(0, 9, 6)],
  ])
  return typeof fields === 'string' ? fields : undefined
}
