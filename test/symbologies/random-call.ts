// Values and options for any type, of which some are right and many are not.
import { inBrackets, randomElements } from '../support/gs1.ts'
import { ASCII, withCheckDigit } from '../support/linear.ts'

const ODD = [
  '\0',
  '\t',
  '\n',
  ' ',
  '-',
  'X',
  '\\',
  '(',
  '\xa0',
  'é',
  '’',
  '\u200b',
  '東',
  '😀',
  '\ud83d',
]
const JUNK = [
  null,
  undefined,
  true,
  -1,
  1.5,
  NaN,
  2 ** 53,
  12n,
  '',
  '__proto__',
  [],
  {},
  () => {},
  Symbol('x'),
]

const OPTION_VALUES = {
  addon: ['12', '90000', '1'],
  charset: ['auto', 'utf-8', 'latin-1', 'bytes'],
  check: ['add', 'verify', 'none'],
  checksum: ['mod10', 'mod11', 'mod1010', 'mod1110'],
  columns: [1, 5, 30],
  domain: ['example.com', 'http://[', 'a:b'],
  ecc: ['L', 'M', 'H', 0, 8, '50%'],
  eci: [true, false],
  logo: ['logo.png', 'javascript:void 0'],
  mask: [0, 7],
  ratio: [2, 3],
  readerInit: [true, false],
  set: ['A', 'B', 'C'],
  shape: ['square', 'rectangle'],
  size: ['10x10', '16x48', '26x64', '48x16', '7x7'],
  version: [1, 10, 'M3', 'R13x77', 'R7x27'],
}

const FIELDS = {
  vcard: { first: 'Ada' },
  wifi: { ssid: 'Guest', password: '12345678' },
  event: { title: 'Tasting', start: '2027-05-05' },
  otp: { secret: 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP', account: 'ada' },
  epc: { name: 'Ada', iban: 'DE89370400440532013000' },
  'swiss-qr': {
    iban: 'CH9300762011623852957',
    name: 'Ada',
    postcode: '8001',
    city: 'Zürich',
    country: 'CH',
    currency: 'CHF',
  },
}

/** For the types that a random text would hardly ever suit. */
const SAMPLES = {
  upce: '04252614',
  pzn: '2758089',
  code32: '01234567',
  sscc: '106141411234567897',
  ismn: '979-0-2600-0043-8',
  'hibc-128': '+A123BJC5D6E71',
  'hibc-39': '+A123BJC5D6E71',
  'hibc-datamatrix': '+A123BJC5D6E71',
  'hibc-qr': '+A123BJC5D6E71',
}

function randomText(random, sample?: string) {
  const { digits, int, pick, string } = random
  const text = pick([
    () => sample ?? digits(pick([2, 5, 6, 7, 9, 11, 12, 13, int(1, 30)])),
    () =>
      withCheckDigit(
        pick(['', '', '0', '977', '978']).padEnd(pick([7, 11, 12, 12, 13]), digits(13)),
      ),
    () => string('ABCD0123456789-. ', int(1, 12)),
    () => string(ASCII.slice(32), int(1, 20)),
    () => inBrackets(randomElements(random)),
    () => (int(0, 4) ? string(ODD.join(''), int(1, 5)) : digits(pick([256, 257, 9000]))),
  ])()
  const at = int(0, text.length)
  return int(0, 3) ? text : text.slice(0, at) + pick(ODD) + text.slice(at)
}

export function randomCall(random, { name, options: own, fields }) {
  const options = { type: name, escapes: random.int(0, 3) === 0 }
  for (const option of own) {
    if (random.int(0, 2) === 0)
      options[option] = random.pick(random.int(0, 9) ? OPTION_VALUES[option] : JUNK)
  }
  if (random.int(0, 19) === 0) return [random.pick(JUNK), options]
  if (!fields || random.int(0, 9) === 0) return [randomText(random, SAMPLES[name]), options]
  const entries = fields.map((field) => [
    field,
    random.int(0, fields.length) ? FIELDS[name][field] : randomText(random),
  ])
  return [Object.fromEntries(entries), options]
}
