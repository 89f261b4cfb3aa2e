import { seeded } from '../../test/support/seeded.ts'

export type Type = 'code128' | 'ean13' | 'qr' | 'datamatrix' | 'aztec' | 'pdf417'

export interface Case {
  type: Type
  title: string
  /** The same distinct values every run. */
  values(count: number): string[]
}

type Random = ReturnType<typeof seeded>

function distinct(make: (random: Random) => string): Case['values'] {
  return (count) => {
    const random = seeded(1)
    const values = new Set<string>()
    while (values.size < count) values.add(make(random))
    // Flat strings, as a parser gives them, and not the ropes that templates make.
    return JSON.parse(JSON.stringify([...values]))
  }
}

export const skus: Case['values'] = distinct(
  (random) => `SKU-${random.digits(6)}-${random.pick(['XS', 'XL', 'RD', 'BK'])}`,
)

export const gtins: Case['values'] = distinct((random) => {
  const body = `4${random.digits(11)}`
  const sum = [...body].reduce((total, digit, index) => total + +digit * (index % 2 ? 3 : 1), 0)
  return body + ((10 - (sum % 10)) % 10)
})

/** 45 characters each. */
export const urls: Case['values'] = distinct((random) => {
  const slug = random.string('abcdefghijklmnopqrstuvwxyz', 9)
  return `https://example.com/products/${slug}-${random.digits(6)}`
})

export const CASES: readonly Case[] = [
  { type: 'code128', title: 'Code 128', values: skus },
  { type: 'ean13', title: 'EAN-13', values: gtins },
  { type: 'qr', title: 'QR', values: urls },
  { type: 'datamatrix', title: 'Data Matrix', values: urls },
  { type: 'aztec', title: 'Aztec', values: urls },
  { type: 'pdf417', title: 'PDF417', values: urls },
]
