// Damages good input at random. Nothing but a BarcodeError may come out of a parser that we wrote.
// For a long run with other seeds, set FUZZ_SECONDS to the time for each parser.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { renderCatalog } from '@quietzone/catalog'
import { compileFormat, readDataFile } from '@quietzone/catalog/data'
import { BarcodeError } from '@quietzone/core'
import { findTags, matchFence, readFence, readTag, tagAt } from '@quietzone/core/markup'
import { ProjectFiles } from '@quietzone/project'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.ts'
import { seeded } from '../support/seeded.ts'
import { zipped } from '../support/workbook.ts'

type Random = ReturnType<typeof seeded>

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0)
const SPLINTERS = [
  ...'"\'`\\/<>{}[]()=:;,.|&*#%$@!?~-+_ \t\n\r\0é€\u00a0\u2028\ufeff\uffff😀',
  ...'\ud800 0 -1 1e999 99999999999 __proto__ constructor null &#0; <!-- ]]> ``` {{ }} "" ---'.split(
    ' ',
  ),
]

function damage({ int, pick }: Random, good: string) {
  let text = good
  for (let edits = int(0, 4); edits > 0; edits--) {
    const start = int(0, text.length)
    const end = start + pick([0, 0, 1, 1, int(2, 30)])
    const from = int(0, good.length)
    const piece = pick(['', pick(SPLINTERS), pick(SPLINTERS), good.slice(from, from + int(1, 20))])
    // A long run of one thing is what makes a parser slow.
    text = text.slice(0, start) + piece.repeat(int(0, 40) ? 1 : 3000) + text.slice(end)
  }
  return text
}

/** `prepare` draws an input and gives the work to do on it, which is false if it was refused. */
function fuzz(name: string, rounds: number, prepare: (random: Random) => () => unknown) {
  test(name, { timeout: 120_000 + SECONDS * 2000 }, () => {
    const end = Date.now() + SECONDS * 1000
    const first = SECONDS ? end % 1e9 : 0
    const outcomes = new Set<boolean>()
    let [seed, slowest] = [first, { seed: 0, ms: 0 }]
    for (; SECONDS ? Date.now() < end : seed < rounds; seed++) {
      const work = prepare(seeded(seed))
      const before = process.cpuUsage()
      try {
        outcomes.add(work() !== false)
      } catch (error) {
        if (!(error instanceof BarcodeError)) throw new Error(`Seed ${seed}`, { cause: error })
        outcomes.add(false)
      }
      const ms = process.cpuUsage(before).user / 1000
      if (ms > slowest.ms) slowest = { seed, ms }
    }
    if (SECONDS) console.log(`${name}: ${seed - first} inputs, the slowest`, slowest)
    expect(outcomes).toEqual(new Set([true, false]))
  })
}

const TAGS = [
  'a <Barcode type="qr" value="a &amp; b" ecc=H text /> b',
  "<barcode type='wifi' ssid=\"x\" password={'y'}></barcode>",
  '<code><Barcode /></code><Barcode type=qr>\n  line\n  two\n</Barcode>',
]

fuzz('tags', 2000, (random) => {
  const text = damage(random, random.pick(TAGS))
  const syntax = random.pick(['markdown', 'html'] as const)
  return () => {
    tagAt(text, Math.max(0, text.indexOf('<')), syntax)
    return findTags(text, syntax).map((tag) => readTag(tag))
  }
})

const FENCES = [
  ['barcode ean13 height=12mm text="a \\"b\\"" check=add', '400638133393\n590123412345'],
  ["barcode type=wifi color='#123' literal", 'ssid: a\npassword: b: c'],
  ['barcode qr ecc=H', 'https://example.com/\n\nsecond'],
]

fuzz('fences', 2000, (random) => {
  const [opening, body] = random.pick(FENCES).map((part) => damage(random, part))
  return () => readFence({ info: matchFence(opening)?.info ?? opening, body, line: 1, column: 1 })
})

const FORMATS = [
  ['EUR', '1.299,50 €'],
  ['#,##0.00 "kg";[Red](0.0);-', "-1'299.5"],
  ['0.00E+00', '12%'],
  ['# ?/?', '1.5'],
  ['[$-407]dddd, d. mmmm yyyy hh:mm:ss.00', '2027-03-04T08:05:09+01:00'],
  ['yymm00', 'Mar 4, 2027 1:05 PM'],
  ['[h]:mm', '13:05'],
  ['url', 'a/b'],
  ['digits', "'4.006381333931E+12"],
]

fuzz('formats', 800, (random) => {
  const [code, cell] = random.pick(FORMATS).map((part) => damage(random, part))
  const [locale, dataLocale] = [0, 1].map(() => random.pick([undefined, 'de-CH', 'ar-EG', 'et']))
  return () => compileFormat(code, { locale, dataLocale })(cell)
})

const folder = scratch({
  'shop.csv':
    'Handle,Title,Body (HTML),Type,Variant Price,Variant SKU\na,_Tea_,<ul><li>a <b>b</b></ul>,A > B,4.50,T1\na,,,,5.00,T2\n',
  'rows.csv': 'sku,name,price,best\nA 1,Tea,4.5,2027-03-04\nB,,,\n',
})
const CATALOGS = [
  [
    'src=rows.csv fill=name locale=de',
    '{name} {price:EUR} \\{ <Barcode value="{sku}{best:yymmdd}" />',
  ],
  [
    'src=rows.csv where="price>1|2; name~t" sort=-price group=name',
    '[{{name}}](/p/{sku:url}) ![]({sku})',
  ],
  ['src=rows.csv value=sku:digits title="{name} {page.a:0.0}" copies=2', ''],
  ['src=shop.csv locale=de', ''],
  ['src=shop.csv group=category', '{description:first 9}\n\n{name:markdown} {price:EUR}'],
  ['range=A08..A11 type=qr', '```barcode literal\n{page.url}/{value}\n```\n| {value} |\n|-|'],
]

fuzz('placeholders and the options of a catalog', 200, (random) => {
  const [info, body] = random.pick(CATALOGS).map((part) => damage(random, part))
  const context = { files: new ProjectFiles({ root: folder }), page: () => '1' }
  return () => renderCatalog({ info, body, line: 1, column: 1 }, context).html !== ''
})

function reading({ pick }: Random, name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content)
  const options = {
    wanted: pick([[], ['sku'], ['row', 'a.0.b:EUR']]),
    header: pick([true, true, false]),
    locale: pick([undefined, 'de']),
    rows: pick([undefined, undefined, undefined, 'p.a']),
    notify() {},
  }
  return () => readDataFile(new ProjectFiles({ root: folder }), name, options)
}

const TEXTS = [
  ['a.csv', 'List\nsku,name\n="01","a, ""b""\nc"\nsku,name\nB,5" nail\nTotal,\n'],
  ['a.tsv', 'sep=;\nsku;name;\r\nA;"b" c;\r\n'],
  ['a.json', '{"p":[{"sku":1.50,"a":[{"b":null},{"b":[1,[2]]}],"c":{"d":"\\u00e9"}}]}'],
  [
    'a.xml',
    '<rss><channel><item><g:id>A</g:id><s><p>1</p></s><description>a<b>c</b></description></item></channel></rss>',
  ],
  ['a.jsonl', '["sku","b"]\n\n[1e3,true]\n'],
  ['a.jsonl', '{"p":{"a":[{"sku":"A"}]}}\n{"sku":2}\n'],
  ['a.yaml', 'p:\n  - &x\n    sku: 007\n    a: [{b: ~}]\n  - <<: *x\n    c: !!str |\n      d\n'],
]

fuzz('text files', 600, (random) => {
  const [name, good] = random.pick(TEXTS)
  const encoding = random.pick(['utf8', 'utf8', 'utf8', 'latin1', 'utf16le'] as const)
  return reading(random, name, Buffer.from(damage(random, good), encoding))
})

const WORKBOOKS = [
  'writers/libreoffice.ods',
  'writers/xlsxwriter.xlsx',
  'inputs/merged-cells.xlsx',
].map((name) => {
  const parts = Object.entries(
    unzipSync(readFileSync(join(ROOT, 'packages/catalog/data/fixtures', name))),
  )
  const read = parts.filter(([path]) => /^content|rels$|xl\/(work|shared|styles)/.test(path))
  return Object.fromEntries(read.map(([path, bytes]) => [path, strFromU8(bytes)]))
})

fuzz('workbooks', 120, (random) => {
  const parts = random.pick(WORKBOOKS)
  const path = random.pick(Object.keys(parts))
  const strange = (attribute: string) =>
    random.int(0, 60) ? attribute : `"${damage(random, attribute.slice(1, -1)).slice(0, 300)}"`
  const file = zipped({
    ...parts,
    [path]: damage(random, parts[path].replace(/"[^"]*"/g, strange)),
  })
  if (random.int(0, 5) === 0) file[random.int(0, file.length - 1)] = random.int(0, 255)
  return reading(random, 'a.xlsx', file)
})
