import { expect, test } from 'vitest'
import { bwipRefusal } from '../../../../test/support/bwip.ts'
import { withCheckDigit } from '../../../../test/support/linear.ts'
import { seeded } from '../../../../test/support/seeded.ts'
import { dataFault } from './data.ts'
import { findIdentifier } from './identifiers.ts'
import { RULES } from './rules.ts'

const EVERY_AI = [2, 3, 4].flatMap((length) =>
  Array.from({ length: 10 ** length }, (_, number) => String(number).padStart(length, '0')),
)
const KNOWN = EVERY_AI.filter(findIdentifier)

/** Data that satisfies each rule. */
const EXAMPLES = {
  checkPair: '1987654Ad4X4bL5ttr2310c2K',
  country: '276',
  countryLetters: 'DE',
  countryOr999: '999',
  coupon: '106141416543213150110120',
  currency: '978',
  dateOrMonth: '280200',
  hour: '23',
  iban: 'DE89370400440532013000',
  importer: '_',
  latitude: '1800000000',
  longitude: '3600000000',
  mediaType: '10',
  minus: '-',
  minute: '59',
  packageType: 'BX',
  paperlessCoupon: '001234561234560123456',
  percent: 'A%20B',
  piece: '0202',
  second: '59',
  sequence: '2/2',
  time: '2359',
  zero: '0',
}

function example({ characters, most, rules }) {
  if (rules.includes('check')) return withCheckDigit('950600013435212345'.slice(0, most - 1))
  if (rules.includes('date')) return '20280229'.slice(-most)
  const rule = rules.find((name) => name in EXAMPLES)
  return rule ? EXAMPLES[rule] : '1234'.padEnd(most, characters === 'N' ? '1' : 'A').slice(0, most)
}

const faultIn = (ai, data) => dataFault(findIdentifier(ai).components, data, data, 0)

test('the AIs are those that bwip-js knows', () => {
  // No AI begins another, so it is enough to try ours and their neighbours.
  const stems = new Set(KNOWN.map((ai) => ai.slice(0, -1)))
  const candidates = EVERY_AI.filter((ai) => ai.length === 2 || stems.has(ai.slice(0, -1)))
  const theirs = candidates.filter(
    (ai) => !bwipRefusal('gs1-128', `(${ai})1`)?.includes('unknownAI'),
  )
  expect(KNOWN).toEqual(theirs)
})

test('the table and the rules name each other', () => {
  const used = KNOWN.flatMap((ai) => findIdentifier(ai).components.flatMap(({ rules }) => rules))
  expect(new Set(used)).toEqual(new Set(Object.keys(RULES)))
})

test('for every AI, bwip-js takes and refuses the same data', () => {
  const random = seeded(82)
  const coupon = '10614141654321315011012010110120921104569327123142701015012345690000'
  const samples = KNOWN.map((ai) => [ai, findIdentifier(ai).components.map(example).join('')])
  const disagreements = []
  for (const [ai, valid] of [...samples, ['8110', coupon]]) {
    const variants = [valid, valid.slice(0, -1), `${valid}1`]
    const rounds = /^3[1-6]/.test(ai) ? 1 : ai.startsWith('811') ? 300 : 25
    for (let round = 0; round < rounds; round++) {
      const at = random.int(0, valid.length - 1)
      const slip = random.string(random.pick(['0123456789', '0123456789', 'Aa-#%/_=~']), 1)
      variants.push(
        round % 5 === 4 ? valid.slice(0, at + 1) : valid.slice(0, at) + slip + valid.slice(at + 1),
      )
    }
    expect(faultIn(ai, valid), `(${ai})${valid}`).toBeUndefined()
    for (const data of variants) {
      const refusal = bwipRefusal('gs1-128', `(${ai})${data}`)
      // It checks the data first, and then the partners and the size of the symbol.
      const theyAccept = !refusal || /missingAIs|gs1128/.test(refusal)
      const fault = faultIn(ai, data)
      // It is content with a company prefix of fewer than GS1's four digits.
      if (fault?.cause.includes('Company Prefix') && !/^\d{4}/.test(data)) continue
      if (!fault !== theyAccept) disagreements.push(`(${ai})${data} ${refusal}`)
    }
  }
  expect(disagreements).toEqual([])
})
