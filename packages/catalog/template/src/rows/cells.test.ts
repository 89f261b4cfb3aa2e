// What a cell means must be the same for formats, where, sort and copies.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { openDocument, workbook } from '../../../../../test/support/workbook.ts'

const CURRENCIES = {
  'en-US': 'USD',
  'en-GB': 'GBP',
  'en-IN': 'INR',
  'en-ZA': 'ZAR',
  'de-DE': 'EUR',
  'de-CH': 'CHF',
  'fr-FR': 'EUR',
  'es-ES': 'EUR',
  'nl-NL': 'EUR',
  'pt-BR': 'BRL',
  'sv-SE': 'SEK',
  'da-DK': 'DKK',
  'pl-PL': 'PLN',
  'cs-CZ': 'CZK',
  'ru-RU': 'RUB',
  'tr-TR': 'TRY',
  'he-IL': 'ILS',
  'ar-EG': undefined,
  'ja-JP': undefined,
  'ko-KR': undefined,
  'zh-CN': 'CNY',
  'hu-HU': undefined,
}
/** Here a date in words has its year first, or a particle in its month. */
const ONLY_DIGITS = ['hu-HU', 'he-IL']
const DAY = 86_400_000
const iso = (days: number) => new Date(days * DAY).toISOString().slice(0, 10)

/** Each gives a true value, and how Intl spells it, a workbook stores it and we should show it. */
const KINDS = {
  numbers(random, locale: string) {
    const currency = CURRENCIES[locale]
    const style = random.pick([
      {},
      { useGrouping: false },
      { minimumFractionDigits: 2 },
      currency && { style: 'currency', currency },
    ])
    const writer = new Intl.NumberFormat(locale, style)
    const format = random.pick([0, 3, 4, '#,##0.0'])
    return () => {
      const value = (random.int(-2000, 9999) * random.pick([1, 100, 1000, 12_345])) / 100
      const ods = `office:value-type="float" office:value="${value}"`
      return {
        value,
        text: writer.format(value),
        xlsx: { number: value, format },
        ods,
        shown: value.toFixed(2),
      }
    }
  },
  dates(random, locale: string) {
    const months = ONLY_DIGITS.includes(locale) ? ['2-digit'] : ['numeric', '2-digit', 'long']
    const fields = { year: 'numeric', month: random.pick(months), day: 'numeric' }
    const writer = new Intl.DateTimeFormat(locale, { ...fields, timeZone: 'UTC' })
    const format = random.pick([14, 15, 'mm/dd/yy'])
    return () => {
      const value = random.int(20_000, 22_000)
      const ods = `office:value-type="date" office:date-value="${iso(value)}"`
      return {
        value,
        text: writer.format(value * DAY),
        xlsx: { number: value + 25_569, format },
        ods,
        shown: iso(value),
      }
    }
  },
}

function filesOf(cells) {
  const odsCell = (text, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`
  const odsRows = [odsCell('x'), ...cells.map(({ text, ods }) => odsCell(text, ods))]
  return {
    'a.csv': `n,x\n${cells.map(({ text }, index) => `${index},"${text}"`).join('\n')}`,
    'a.xlsx': workbook({ One: [['x'], ...cells.map(({ xlsx }) => [xlsx])] }),
    'a.ods': openDocument(
      odsRows.map((row) => `<table:table-row>${row}</table:table-row>`).join(''),
    ),
  }
}

describe.each(Object.keys(KINDS))('%s', (kind) => {
  test.each(Object.keys(CURRENCIES).map((locale, seed) => [locale, seed]))(
    'in %s are shown, split and sorted by their true values',
    (locale, seed) => {
      const random = seeded(seed)
      const cells = Array.from({ length: 12 }, KINDS[kind](random, locale))
      const files = filesOf(cells)
      const bound = random.pick(cells)
      const inOrder = cells.toSorted((a, b) => a.value - b.value).map(({ shown }) => shown)
      const below = cells.filter(({ value }) => value < bound.value).length
      const title = `title=x:${kind === 'dates' ? 'yyyy-mm-dd' : '0.00'}`
      const run = (info: string) =>
        fill(files, `${info} ${title} sort=x`, '', {}, { allowsNoBarcode: true })
      for (const name of Object.keys(files)) {
        const source = `src=${name} data-locale=${locale} accept=no-rows`
        const [less, rest] = ['<', '>='].map((operator) =>
          run(`${source} where="x${operator}${bound.text}"`),
        )
        expect([...less.errors, ...rest.errors, ...rest.warnings], name).toEqual([])
        expect([less.texts, rest.texts], name).toEqual([
          inOrder.slice(0, below),
          inOrder.slice(below),
        ])
      }
      // Without data-locale, the result is right or is refused as ambiguous.
      const { texts, errors } = run('src=a.csv')
      if (errors.length === 0) expect(texts).toEqual(inOrder)
      else expect(errors[0]).toMatch(/ may be .*data-locale|\p{L}{3}.* is not a date/u)
    },
  )
})

describe('a workbook', () => {
  const read = (name: string, info: string, body = '{sku}') => {
    const file = readFileSync(
      join(import.meta.dirname, `../../../data/fixtures/inputs/${name}.xlsx`),
    )
    return fill({ 'a.xlsx': file }, `src=a.xlsx ${info}`, body)
  }

  test.each([
    ['where="best>01/01/2028" data-locale=en-GB', ['A1', 'A3']],
    ['where="qty!=0"', ['A1', 'A2']],
    ['where=price=4.5', ['A1']],
    ['copies=n', [...Array(1200).fill('A1'), 'A2']],
  ])('goes by its stored values for %s', (info, texts) => {
    expect(read('typed', info)).toMatchObject({ texts, diagnostics: [] })
  })

  test('shows a number without a format as a sheet does, and computes with all its digits', () => {
    expect(read('general', '', '{price}').texts).toEqual(['3.333333333', '435', '16.79831933'])
    expect(read('general', 'where=sku=A3', '{price * 1000000:0.00000}').texts).toEqual([
      '16798319.32773',
    ])
    expect(read('general', 'where=sku=A3', '<Barcode value="{price}" />').errors[0]).toContain(
      'is rounded to "16.79831933"',
    )
  })

  test('makes no label of its footer', () => {
    expect(read('titles', 'value=sku', '')).toMatchObject({
      values: ['A1', 'A2'],
      diagnostics: [
        { severity: 'note', message: expect.stringContaining('Row 8 begins with "Page') },
      ],
    })
  })
})

const csv = (content: string, info: string, body = '', consumer = {}) =>
  fill({ 'a.csv': content }, `src=a.csv ${info}`, body, {}, consumer)

test('a format is settled by the whole column, also by rows that are left out', () => {
  const content = 'sku;price;best\nA;1.299;03/04/2027\nB;4,50;13/04/2027'
  expect(csv(content, 'where=sku=A', '{price:0.0} {best:yymmdd}').texts).toEqual(['1299.0 270403'])
})

test('each row that cannot be compared is named', () => {
  expect(
    csv('sku,price\nA,1\nB,ask\nC,2\nD,n/a\nE,?\nF,3', 'where="price<9"', '{sku}').errors,
  ).toEqual([
    expect.stringMatching(
      /^a\.csv, row 3, column price: "ask" .* 2 more rows\. They are rows 5(, |.)6\./,
    ),
  ])
})

test('the cause is told too where no row is left', () => {
  const { codes } = csv('best\n46721', 'where="best<2029-01-01"', '{best}', { needsRows: true })
  expect(codes).toEqual(['incomparable-cell'])
})

describe('copies', () => {
  test('are read as any number is, and a negative count is offered where', () => {
    const content = 'sku,qty\nA,2.0\nB,0.0\nC,-1.0\nD,1.0000'
    expect(csv(content, 'copies=qty', '{sku}').errors).toEqual([
      expect.stringMatching(/row 4, .*where="qty>0"/),
    ])
    expect(csv(content, 'copies=qty where="qty>0"', '{sku}').texts).toEqual(['A', 'A', 'D'])
    expect(csv('sku,qty\nA,1.000', 'copies=qty', '{sku}').errors[0]).toContain('may be 1 or 1000')
  })

  test('know their number, unless a column has that name', () => {
    const body = '{copy} of {copies} <Barcode value="{sku}-{copy + 10:000}" />'
    expect(csv('sku,qty\nA,2\nB,1', 'copies=qty', body)).toMatchObject({
      texts: ['1 of 2', '2 of 2', '1 of 1'],
      values: ['A-011', 'A-012', 'B-011'],
      diagnostics: [],
    })
    expect(csv('sku,Copy\nA,Fine tea', 'copies=2', '{copy}').texts).toEqual([
      'Fine tea',
      'Fine tea',
    ])
    expect(csv('sku\né', 'copies=3 type=code39', body).errors).toHaveLength(1)
  })
})

describe('arithmetic', () => {
  test('takes a format, and finds its columns below a title', () => {
    const content = 'Prices,March,2027\nSale price,Regular price,kg\n,"3,49",0.25\n2,3,0.5'
    const body = '{Sale price ?? Regular price:EUR} {Regular price / kg:EUR}'
    expect(csv(content, '', body).texts).toEqual(['€3.49 €13.96', '€2.00 €6.00'])
  })

  test('on one side of ?? is refused, as it may be meant for both', () => {
    const errors = (body: string) => csv('sale,price,kg\n1,2,4', '', body).errors
    expect(errors('{sale ?? price / kg:EUR}')).toEqual([expect.stringContaining('one side of ??')])
    expect(errors('{sale / kg ?? price / kg} {sale * 1 ?? price / kg} {price / kg ?? 0}')).toEqual(
      [],
    )
  })

  test('is refused with its row and columns', () => {
    expect(csv('price,kg\n1,1\n1,0\n$1,1', '', '{price / kg:EUR}').errors).toEqual([
      expect.stringMatching(/^a\.csv, row 3, columns price and kg: .*division by zero/),
      expect.stringMatching(/row 4, .* not an amount in EUR/),
    ])
  })
})

describe('a price in an EAN', () => {
  const ean = (price: string, field: string) =>
    csv(`plu,price\n123,${price}`, `type=ean13 check=add value="22{plu:00000}{${field}}"`)

  test.each(['18.45', '18.5'])('is refused if its format rounds %s', (price) => {
    expect(ean(price, 'price:00000').errors).toEqual([
      expect.stringContaining('write {price * 100:00000}'),
    ])
  })

  test.each(['18.00', '"18,00"', '€18', '18.-', '18\n124,4.5'])(
    'is refused if %j would scan as 18 cents',
    (price) => {
      expect(ean(price, 'price:00000').errors[0]).toMatch(/row 2.*write \{price \* 100:00000\}/)
      expect(ean(price, 'price * 100:00000').errors).toEqual([])
    },
  )

  test.each([
    ['1845', 'price:00000'],
    ['1845.0', 'price:00000'],
    ['1845.00', 'price * 1:00000'],
  ])('takes %s in {%s} as it stands', (price, field) => {
    expect(ean(price, field).diagnostics).toEqual([])
  })

  test('is in cents, and must fit', () => {
    expect(ean('18.45', 'price * 100:00000')).toMatchObject({
      values: [expect.stringMatching(/^220012301845\d$/)],
      diagnostics: [],
    })
    expect(ean('0.455', 'price * 100:00000').errors[0]).toContain('45.5 is rounded to "00046"')
    expect(ean('1234.50', 'price * 100:00000').errors[0]).toContain('does not fit the 5 digits')
  })
})

test('numberOf gives a renderer the number behind a field', () => {
  const numbers: unknown[] = []
  const renderer = (_, placeholders) => {
    const pattern = placeholders.pattern(placeholders.mark('was {was:EUR}'))
    return { draw: (row) => numbers.push(row.numberOf(pattern)), assemble: () => '' }
  }
  csv('sku;was\nA;7,9 €\nB;', 'value=sku', '', { renderer })
  expect(numbers).toEqual([7.9, undefined])
})

test('a percentage is not taken from a price as if it were cents', () => {
  const shown = (body: string) => csv('price,off\n20,10%', '', body)
  expect(shown('{price - off:EUR}').errors).toEqual([expect.stringMatching(/row 2.*percentage/)])
  expect(shown('{price - price * off:EUR}').texts).toEqual(['€18.00'])
  expect(shown('{1 - off}').texts).toEqual(['0.9'])
})
