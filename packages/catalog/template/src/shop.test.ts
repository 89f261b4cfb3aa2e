import { afterEach, describe, expect, test, vi } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'

afterEach(() => vi.unstubAllEnvs())

const on = (time: string) => vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.parse(time) / 1000))
const lines = (...rows: string[]) => rows.join('\n')
const show = (text: string, body: string, info = '', name = 'a.csv') => {
  const result = fill({ [name]: text }, `src=${name} ${info}`, body)
  return { ...result, texts: result.texts.map((one) => one.replace(/\s+/g, ' ')) }
}
const ALL = '{name}:{variant}:{sku}:{gtin}:{price}:{was}:{image}:{category}'

describe('Shopify', () => {
  const OLD = lines(
    'Handle,Title,Type,Option1 Value,Option2 Value,Variant SKU,Variant Price,Variant Compare At Price,Variant Barcode,Image Src,Variant Image',
    "scarf,Scarf,Wear,Red,S,'0012,20.00,25.00,'4012345000016,a.png,",
    'scarf,,,Blue,S,SC-B,20.00,20.00,,b.png,blue.png',
    'scarf,,,,,,,,,c.png,',
    'ring,Ring,,Default Title,,,45.00,,,,',
  )

  test('has the common columns, and no row for a further picture', () => {
    expect(show(OLD, ALL).texts).toEqual([
      'Scarf:Red / S:0012:4012345000016:20.00:25.00:a.png:Wear',
      'Scarf:Blue / S:SC-B::20.00::blue.png:Wear',
      'Ring::::45.00:::',
    ])
  })

  test('encodes the GTIN, or else the SKU, or else nothing', () => {
    const { values, texts, errors, elements } = show(OLD, '')
    expect([values, texts.length, errors]).toEqual([['4012345000016', 'SC-B'], 3, []])
    const names = elements.flatMap(({ attributes }) => attributes['aria-label'] ?? [])
    expect(names).toEqual(['GTIN: 4012345000016', 'Code 128: SC-B'])
  })

  const withCodes = (...codes: string[]) =>
    lines(
      'Title,URL handle,SKU,Variant Barcodes',
      ...codes.map((code, n) => `T,t${n},S${n},${code}`),
    )

  test('takes the first of a list of barcodes, also under the older heading', () => {
    const list = withCodes('ean:4006381333931; upc:036000291452', '5784397766', 'N/A', '12345678')
    expect(show(list, '').values).toEqual(['4006381333931', '5784397766', 'S2', '12345678'])
    expect(show(list, 'x {Variant Barcode}').texts[0]).toBe('x 4006381333931')
  })

  test.each([
    '4006381333932',
    '4.00638E+12',
    '36000291452',
    '4.006.381.333.931',
    '４００６３８１３３３９３１',
  ])('refuses the damaged GTIN %s', (code) => {
    expect(show(withCodes(code), '').errors).toEqual([
      expect.stringContaining('row 2, column Variant Barcodes:'),
    ])
  })

  test('names the SKU where that is what cannot be encoded', () => {
    expect(show(withCodes('').replace('S0', '茶'), '').errors[0]).toContain('row 2, column SKU:')
  })

  test('refuses a variant that has lost its product', () => {
    expect(show(OLD.replace('scarf,,,Blue', 'Scarf,,,Blue'), '{name}').texts[1]).toBe('Scarf')
    expect(show(OLD.replace('scarf,,,Blue', 'scraf,,,Blue'), '{name}').errors[0]).toContain(
      'no name',
    )
  })

  test("a further picture is no product, also once it has its product's title", () => {
    const body = '{Title} <Barcode value="{Variant Barcode:digits}" />'
    expect(show(OLD, body, 'empty=blank').texts).toEqual(['Scarf', 'Scarf', 'Ring'])
  })

  test('fill never takes from another product', () => {
    expect(show(OLD, 'x{Image Src}', 'fill="image src"').texts.at(-1)).toBe('x')
  })
})

describe('WooCommerce', () => {
  const SALE = lines(
    'ID,Type,SKU,Name,Date sale price starts,Date sale price ends,Sale price,Regular price',
    '1,simple,M,Mug,2027-11-26 0:00:00,2027-11-29 23:59:59,5,"12,5"',
  )

  test.each([
    ['2027-11-25T23:59:59Z', '12,50::12,5'],
    ['2027-11-26T00:00:00Z', '5,00:12,50:5'],
    ['2027-11-29T23:59:59Z', '5,00:12,50:5'],
    ['2027-11-30T00:00:00Z', '12,50::12,5'],
  ])('at %s, a sale gives %s', (time, text) => {
    on(time)
    expect(show(SALE, '{price}:{was}:{Sale price ?? Regular price}').texts).toEqual([text])
  })

  test.each([
    ['2999-01-01,', true],
    [',2999-01-01', true],
    ['2001-01-01,2001-02-01', false],
    [',', false],
  ])('a host is told whether a sale of the dates %s may yet change', (dates, isDated) => {
    const onDated = vi.fn()
    fill({ 'a.csv': SALE.replace(/2027.*:59/, dates) }, 'src=a.csv', '{price}', { onDated })
    expect(onDated.mock.calls.length > 0).toBe(isDated)
  })

  test('refuses dates of a sale that can be read either way', () => {
    on('2027-03-20T00:00:00Z')
    const unclear = SALE.replace(/2027.*59,/, '01/01/2027,03/04/2027,')
    expect(show(unclear, '{price}').errors[0]).toContain('whether the sale is on')
    expect(show(unclear, '{price}', 'data-locale=en-GB').texts).toEqual(['5,00'])
  })

  const ROWS = [
    '11,variable,LS,Shirt &amp; tie,1,0,visible,<b>Cool</b>\\n\\nlinen,,,,taxable,,,,,1,,,,"Wear\\, men > Tops, Offers","a.png, b.png",,Size,"S, M"',
    '12,simple,MUG,Mug,1,0,visible,,,,,taxable,,,,,1,,9,12,Kitchen,mug.png,,,',
    '13,variation,LS-S,Shirt,1,0,visible,,,,,taxable,,,,,0,,,49,,,LS,Size,S',
  ]

  test('is read under headings of any language', () => {
    const head = 'a,b,c,d,e,f,g,h,i,j,k,l,m (kg),n (cm),o (cm),p (cm),q,r,s,t,u,v,w,x 1,y 1'
    const { texts, html } = show(lines(head, ...ROWS), `${ALL}\n\n{description}`)
    expect(texts).toEqual([
      'Shirt & tie:S:LS-S::49::a.png:Wear, men > Tops Coollinen',
      'Mug::MUG::9:12:mug.png:Kitchen',
    ])
    expect(html).toContain('<p><strong>Cool</strong></p><p>linen</p>')
  })

  test("a description has none of WordPress's tags, but keeps other brackets", () => {
    const text = '[gallery ids=1]Mug [new][embed]https://example.com/v[/embed][video src=a][/video]'
    const csv = lines('Type,SKU,Name,Short description,Regular price', `simple,M,Mug,${text},9`)
    expect(show(csv, '{description}').texts).toEqual(['Mug [new]'])
  })

  test('a description loses its emoji, however they are written', () => {
    const text = '&#x1f525;Hot&#128293; 1\ufe0f\u20e3 &#8364; &#60;b&#62;'
    const csv = lines('Type,SKU,Name,Short description,Regular price', `simple,M,Mug,${text},9`)
    expect(show(csv, '{description}').texts).toEqual(['Hot 1 € <b>'])
  })

  test('a grouped product is left out with a note', () => {
    const csv = lines('Type,SKU,Name,Regular price', 'grouped,S,Set,', 'simple,M,Mug,9')
    expect(show(csv, '')).toMatchObject({
      values: ['M'],
      notes: [expect.stringMatching(/1 row of the type grouped.*: 2\./)],
    })
  })

  test('finds the prices below many products that have none', () => {
    const head = 'ID,Тип,Артикул,Имя,Опубликован,Рекомендуемый?,Видимость,Базовая цена'
    const parents = Array.from({ length: 60 }, (_, id) => `${id},variable,P${id},Чай,1,0,visible,`)
    const csv = lines(head, ...parents, '99,simple,A,Чай,1,0,visible,240')
    expect(show(csv, '{price}').texts.at(-1)).toBe('240')
  })

  test('finds the price among chosen columns', () => {
    const chosen = lines(
      'ID,Тип,Артикул,Имя,Опубликован,Рекомендуемый?,Видимость,Запасы,Базовая цена,Категории',
      '1,simple,A,Чай,1,0,visible,7,240,Напитки',
    )
    expect(show(chosen, ALL).texts).toEqual(['Чай::A::240:::Напитки'])
  })

  test('fill takes from the parent, and not from the row above', () => {
    const german = lines(
      'ID,Typ,Artikelnummer,Name,Regulärer Preis,Bilder,Übergeordnetes Produkt',
      '1,variable,LS,Hemd,,shirt.png,',
      '2,simple,T,Tasse,9,mug.png,',
      '3,variation,LS-S,Hemd - S,49,,LS',
      '4,variation,X-S,Hose - S,49,,X',
    )
    expect(show(german, 'x{Bilder}', 'fill=bilder').texts.slice(2)).toEqual(['xshirt.png', 'x'])
  })
})

describe('a Google Merchant feed', () => {
  const item = (tag: string, size: string, more = '') =>
    `<${tag}><id>urn:1</id><g:id>J-${size}</g:id><title><![CDATA[Jeans & belt - ${size}]]></title>` +
    '<g:shipping><g:price>4.95 EUR</g:price></g:shipping><g:price>29.50 EUR</g:price>' +
    `<g:item_group_id>J</g:item_group_id><g:product_type>Wear &gt; Jeans</g:product_type>${more}</${tag}>`
  const SALE =
    '<g:sale_price>19.00 EUR</g:sale_price><g:sale_price_effective_date>2027-03-01T00:00+0100/2027-03-02T00:00-0800</g:sale_price_effective_date>'
  const TSV = lines(
    'id\ttitle\tprice\tsale price\tsale price effective date\titem group id\tproduct type',
    'J-S\tJeans & belt - S\t29.50 EUR\t19.00 EUR\t2027-03-01T00:00+0100/2027-03-02T00:00-0800\tJ\tWear > Jeans',
    'J-M\tJeans & belt - M\t29.50 EUR\t0.00 EUR\t\tJ\tWear > Jeans',
  )

  test.each([
    ['a.xml', `<rss><channel>${item('item', 'S', SALE)}${item('item', 'M')}</channel></rss>`],
    ['a.atom', `<feed>${item('entry', 'S', SALE)}${item('entry', 'M')}</feed>`],
    ['a.tsv', TSV],
  ])('%s', (name, text) => {
    const body = '{name}:{variant}:{sku}:{was}:{category}'
    const rows = () => show(text, body, 'locale=de-DE', name).texts
    on('2027-03-02T07:59:00Z')
    expect(rows()).toEqual([
      'Jeans & belt:S:J-S:29,50 €:Wear > Jeans',
      'Jeans & belt:M:J-M::Wear > Jeans',
    ])
    on('2027-03-02T08:01:00Z')
    expect(rows()[0]).toBe('Jeans & belt:S:J-S::Wear > Jeans')
  })

  test('tells variants of one title apart by the attributes that it lacks', () => {
    const tsv = lines(
      'id\ttitle\titem_group_id\tcolor\tsize',
      '1\tHoodie - Black\tH\tBlack\tS',
      '2\tHoodie - Black\tH\tBlack\tM',
      '3\tHoodie - Red\tH\tRed\tS',
    )
    const { texts } = show(tsv, '{variant}', '', 'a.tsv')
    expect(texts).toEqual(['Black / S', 'Black / M', 'Red / S'])
  })

  test('is refused if it is cut short', () => {
    const cut = `<rss><channel>${item('item', 'S')}`
    expect(show(cut, '{name}', '', 'a.xml').errors[0]).toContain('ends in the middle')
  })
})

describe('groups', () => {
  const levels = (csv: string, group: string) => {
    const renderer = () => ({
      draw: ({ row }) => row,
      assemble: (groups) =>
        groups
          .map(({ heading, subheading = '', items }) => `${heading}/${subheading}:${items}`)
          .join(' '),
    })
    return fill({ 'a.csv': csv }, `src=a.csv group=${group}`, '{name}', {}, { renderer }).output
  }

  test("a shop's first category has two levels", () => {
    const csv = lines(
      'SKU,Name,Categories',
      '1,A,Tea > Green > Japan',
      '2,B,"Tins\\, jars"',
      '3,C,"Tea > Green, Offers"',
      '4,D,Tea',
    )
    expect(levels(csv, 'Categories')).toBe('Tea/:5 Tea/Green:2,4 Tins, jars/:3')
  })

  test('a category gives way to its own subcategory, and "Uncategorized" to any', () => {
    const csv = lines(
      'SKU,Name,Categories',
      '1,A,"Tea, Offers > Winter, Tea > Green"',
      '2,B,"Tea, Teapots > Iron"',
      '3,C,"Uncategorized, Tins"',
      '4,D,Uncategorized',
    )
    expect(levels(csv, 'Categories')).toBe('Tea/:3 Tea/Green:2 Tins/:4 Other/:5')
  })

  test('two columns are two levels, and in any other file > is only text', () => {
    const csv = lines('name,kind,sub', 'A,x > 1,b', 'B,,a', 'C,x > 1,a', 'D,x > 1,b')
    expect(levels(csv, 'kind,sub')).toBe('x > 1/b:2,5 x > 1/a:4 Other/a:3')
  })
})
