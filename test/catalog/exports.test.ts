// Files that are well-formed, but would lose a row or shift a cell if they were taken at their word.
import { renderCatalog } from '@quietzone/catalog'
import { describe, expect, test } from 'vitest'
import { render } from './render.ts'

const read = (
  content: string,
  info = '',
  name = 'a.csv',
  body = '{name} <Barcode value="{sku}" />',
) => render({ [name]: content }, `src=${name} ${info}`, body)
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

describe('quotation marks', () => {
  const SWALLOWING = 'sku\tname\nA1\t"Big mug\nA2\tPlate\nA3\tRuler 12"\nA4\tCup\n'

  test('that take in rows are named', () => {
    expect(read(SWALLOWING, '', 'a.tsv').errors).toEqual(only(/Row 2 has a quotation mark/))
    expect(read(SWALLOWING.replaceAll('\t', ',')).warnings).toEqual(only(/Row 2 .* 2 more lines/))
    expect(read('sku;name\nA;Mug\nB;"\nC;"\nD;Cup').warnings).toEqual(only(/Row 3 has a quot/))
  })

  test.each([
    'sku,name,note\nA1,Mug,"""Best mug""\nsays Ann"\nA2,Plate,ok\n',
    'sku,name,note\nA1,Mug,"""Best mug""\nsays Ann"\nA2,Plate,5" wide\n',
    'sku,name\nA1,"Ann Lee\nSpringfield, IL"\nA2,Plate',
  ])('around a cell of several lines are read: %j', (content) => {
    expect(read(content)).toMatchObject({ values: ['A1', 'A2'], diagnostics: [] })
  })
})

describe('cells that may have moved', () => {
  test.each([
    ['sku,name,price,note\nA1,Mug, blue,4.50,\nA2,Plate,3,ok\n', 'errors', /Row 2 has 5 cells/],
    ['sku,name,price\nA1,Mug,3,\nA2,Cup, red,,\nA3,Jug,4,', 'errors', /Row 3 has 5 cells/],
    ['sku,name,price,\nA1,Mug, blue,4.50\nA2,Plate,3,', 'warnings', /Row 2 .* under no heading/],
    ['sku,name,price\nA1,4.50\nA2,Plate,3', 'warnings', /Row 2 has 2 cells/],
    ['sku,name\nA1,Mug\nName,SKU\nPlate,A2', 'errors', /Row 3 is a second header/],
    ['A1,Mug\nsku,name\nZ2,Plate', 'warnings', /Row 1 looks like data/],
  ])('%j is reported', (content, severity, cause) => {
    expect(read(content)[severity]).toEqual(only(cause))
  })

  test.each([
    'sku,name\nA1,Mug,\nA2,Plate,',
    'sku,name,note\nA1,Mug\nA2,Plate',
    'sku\tname\tnote\nA1\tMug\tx\nA2\tPlate\t\n\n',
    'sku,name\nA1,Mug\nSKU,Name\nA2,Plate',
    'Stock on,2027-03-04\nsku,name\nA1,Mug\nA2,Plate',
  ])('%j is not', (content) => {
    expect(read(content)).toMatchObject({ texts: ['Mug', 'Plate'], diagnostics: [] })
  })
})

test.each(['#N/A', '#WERT!', '#¿NOMBRE?', 'Err:502'])('%s is refused where it is shown', (cell) => {
  const content = `sku,name\nA,${cell}\nB,#1!`
  expect(read(content).errors).toEqual(only(/row 2, column name: .* spreadsheet's error/))
  expect(read(content, `where="name!=${cell}"`).texts).toEqual(['#1!'])
})

describe('a totals row', () => {
  const ROWS = 'sku,name,qty\nA,Mug,2\nB,Cup,3\n'

  test.each(['Total,,5', 'Grand Total:,,9', ',Gesamtsumme,5', 'Total (2 items),all,5', '合計,,5'])(
    '%s is left out, with a warning',
    (total) => {
      expect(read(ROWS + total)).toMatchObject({
        values: ['A', 'B'],
        warnings: only(/Row 4 .* left out/),
      })
    },
  )

  test('is found among the rows too, and needs no warning once where leaves it out', () => {
    const content = `${ROWS}Subtotal,,5\nC,a,1\nD,b,1\nE,c,1`
    expect(read(content).values).toEqual([...'ABCDE'])
    expect(read(content, 'where=sku!=Subtotal').warnings).toEqual([])
  })

  test('is kept, with a warning, if it may be a product', () => {
    expect(read('name,sku\nMug,A\nTotal,B')).toMatchObject({
      values: ['A', 'B'],
      warnings: only(/Row 3 .* read as data/),
    })
    expect(read('name,sku\nTotal,A\nTotal care,B').diagnostics).toEqual([])
  })
})

describe('header=false', () => {
  test.each(['value=sku', 'value=A', ''])('is offered for a list without a header (%s)', (info) => {
    expect(read('4006381333931\n5901234123457', info, 'a.txt', '').errors).toEqual(
      only(/header=false/),
    )
    expect(read('AB-1,Mug', info, 'a.txt', '').errors).toEqual(only(/header=false/))
  })

  test('is not offered for a slip in a name', () => {
    expect(read('skus,name\nA,Mug').errors[0]).not.toContain('header=false')
  })

  test.each([
    ['a.csv', 'A;4,50\nB;3,00'],
    ['a.json', '[["A","4,50"],["B","3,00"]]'],
  ])('names the columns of %s by letter', (name, content) => {
    expect(read(content, 'header=false', name, '{A}={b}').texts).toEqual(['A=4,50', 'B=3,00'])
  })

  test('still finds a row with a cell too many', () => {
    const { errors } = read('A,Mug\nB,Cup, red\nC,Jug', 'header=false', 'a.csv', '{B}')
    expect(errors).toEqual(only(/Row 2 has 3 cells, but others have 2/))
  })
})

describe('fill', () => {
  const VARIANTS =
    'Handle,Title,Option1 Value,Variant Barcode,Variant Price\n' +
    'shirt,Shirt,S,4006381333931,19.90\nshirt,,M,5901234123457,19.90\n'
  const variants = (info: string) => read(VARIANTS, `value="Variant Barcode" ${info}`, 'a.csv', '')

  test('names variants, and is offered when they have no name', () => {
    expect(variants('').warnings).toEqual(only(/Row 3 has no Title.* fill=title\./))
    expect(variants('fill=title')).toMatchObject({ texts: ['Shirt', 'Shirt'], diagnostics: [] })
    expect(read('name,sku\nShirt,A\n,B').warnings).toEqual(only(/fill=name/))
    expect(read('sku,name\nA,Shirt\nB,').warnings).toEqual([])
  })

  test('comes before where, which would otherwise lose variants', () => {
    expect(variants('where=title=Shirt').warnings).toEqual(only(/fill=title/))
    expect(variants('where=title=Shirt fill=title').values).toHaveLength(2)
  })

  test("never takes another product's cell", () => {
    const shopify = 'Handle,sku,name\na,1,Mug\na,2,\nb,3,'
    expect(read(shopify, 'fill=name').texts).toEqual(['Mug', 'Mug', ''])
    const woo = 'ID,SKU,Name,Parent\n1,A,Mug,\n2,B,Cup,\n3,C,,A\n4,D,,id:2\n5,E,,'
    expect(read(woo, 'fill=name').texts).toEqual(['Mug', 'Cup', 'Mug', 'Cup', ''])
  })
})

describe('rows', () => {
  const shirt = {
    title: 'Shirt',
    variants: [
      { sku: 'S1', id: 1 },
      { sku: 'S2', id: 2 },
    ],
    images: [{ src: 'a.png' }],
    id: 9,
  }
  const SHOP = JSON.stringify({ products: [shirt] })
  const shop = (info: string, body: string, content = SHOP) => read(content, info, 'a.json', body)

  test("reaches a list inside, with its parent's fields", () => {
    const body = '{sku} {title} {id} {products.id} {images.0.src}'
    expect(shop('rows=products.variants', body)).toMatchObject({
      texts: ['S1 Shirt 1 9 a.png', 'S2 Shirt 2 9 a.png'],
      diagnostics: [],
    })
    expect(read(JSON.stringify([shirt]), 'rows=variants', 'a.yaml', '{parent.id}').texts).toEqual([
      '9',
      '9',
    ])
  })

  test.each([
    ['', '{sku}', SHOP, /rows=products\.variants/],
    ['', '{variants}', SHOP, /list of records/],
    ['', '{sku}', '{"data":{"items":[{"sku":1}]}}', /rows=data\.items/],
    ['', '{sku}', '{"a":[{"sku":1}],"b":[{"sku":2}]}', /rows=a/],
    ['rows=variants', '{sku}', SHOP, /no list "variants".*"products\.variants"/],
  ])('is offered for %s %s', (info, body, content, offer) => {
    expect(shop(info, body, content).errors).toEqual(only(offer))
  })

  test('names a parent that gives no row', () => {
    const content = JSON.stringify([shirt, { title: 'Cap', variants: [] }])
    expect(shop('rows=variants', '{sku}', content).warnings).toEqual(only(/Record 2 has nothing/))
  })

  test('is not for a table', () => {
    expect(read('sku,name\nA,B', 'rows=1-5').errors).toEqual(only(/use where/))
  })
})

describe.each(['a.jsonl', 'a.ndjson', 'a.json'])('JSON Lines as %s', (name) => {
  const LINE = '{"sku":"A","name":1.50,"tags":["x"]}\n'

  test('is read', () => {
    expect(read(`${LINE}\n{"sku":7}\n`, '', name)).toMatchObject({
      values: ['A', '7'],
      texts: ['1.50', ''],
    })
    expect(read(LINE, '', name).values).toEqual(['A'])
    expect(read(`[\n${LINE}]`, '', name).values).toEqual(['A'])
  })

  test('is refused by its line', () => {
    expect(read(`${LINE}\n{"sku":}`, '', name).errors).toEqual(only(/not valid JSON in line 3/))
    expect(read(`${LINE}\n{"name":"b"}`, '', name).errors).toEqual(only(/row 3, column sku/))
  })
})

describe('rows with the same barcode', () => {
  test('give one warning, unless they are allowed', () => {
    const content = 'sku,name\nA,Mug\nB,Cup\nA,Jug\nB,Pot'
    expect(read(content, 'sort=name').warnings).toEqual(
      only(/rows 2 and 4, 3 and 5\..*duplicates=allow/),
    )
    expect(read(content, 'duplicates=allow').warnings).toEqual([])
  })

  test('are found however a product number is written', () => {
    const content = 'sku,name\n036000291452,Mug\n0036000291452,Cup'
    expect(read(content, 'type=gtin').warnings).toEqual(only(/same barcode/))
  })

  test.each([
    ['a row that is repeated', 'sku,name,n\nA,Mug,1\nA,Mug,2', 'copies=n', undefined],
    ['a row that is left out', 'sku,name\nA,Mug\nA,Cup', 'where=name=Cup', undefined],
    ['a fixed barcode', 'sku,name\nA,Mug\nB,Cup', '', '{name} <Barcode value="X" />'],
    [
      'a second barcode',
      'sku,name\nA,1\nA,2',
      '',
      '<Barcode value="{sku}" /><Barcode value="{name}" />',
    ],
  ])('%s gives none', (_, content, info, body) => {
    expect(read(content, info, 'a.csv', body).diagnostics).toEqual([])
  })
})

describe('rows in memory', () => {
  const draw = (rows: unknown[], body: string) =>
    renderCatalog({ info: '', body, line: 1, column: 1 }, { rows })

  test('may hold numbers and dates', () => {
    const rows = [
      { sum: 0.1 + 0.2, kg: 1.299, utc: new Date('2027-03-04'), local: new Date(2027, 2, 4) },
    ]
    expect(draw(rows, '{sum} {kg:0.0} {utc} {local:yymmdd}').html).toContain(
      '0.3 1.3 2027-03-04 270304',
    )
  })

  test.each([2 ** 60, NaN, new Date(NaN), undefined])(
    'are refused with their row for %s',
    (sku) => {
      const { diagnostics } = draw([{ sku: 'A' }, { sku, name: 'b' }], '<Barcode value="{sku}" />')
      expect(diagnostics.map(({ message }) => message)).toEqual(only(/^rows, row 2, column sku: /))
    },
  )

  test('cannot be endless', () => {
    const record: Record<string, unknown> = {}
    record.self = record
    expect(draw([record], '{a}').diagnostics).toMatchObject([{ code: 'limit-exceeded' }])
  })
})
