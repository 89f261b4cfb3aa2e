import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gtins, skus } from '../cases.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { runCommand, type Usage } from '../harness/process.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const ROUNDS = 3
const SIZES = [1000, 10_000, 100_000]

const CATALOG = `# Catalog

\`\`\`barcode-catalog src=products.csv columns=3 group=category sort=name
**{name}** · {price}

<Barcode type="gtin" value="{gtin}" />
\`\`\`
`

function writeProducts(count: number, catalog = CATALOG): string {
  const codes = gtins(count)
  const rows = skus(count).map((sku, index) => {
    const name = `Product ${(index * 7919) % count}`
    return [sku, codes[index], name, `Range ${index % 40}`, `${(index % 90) + 1}.50`].join()
  })
  return workspace({
    'catalog.md': catalog,
    'products.csv': ['sku,gtin,name,category,price', ...rows].join('\n'),
  })
}

function expectCount(path: string, pattern: RegExp, expected: number): void {
  const found = readFileSync(path, 'latin1').match(pattern)?.length
  if (found !== expected) throw new Error(`${path} has ${pattern} ${found} times, not ${expected}.`)
}

function cells({ seconds, megabytes }: Usage, output: string): string[] {
  return [figure(seconds), figure(megabytes), figure(statSync(output).size / 1e6)]
}

async function htmlRows(): Promise<string[][]> {
  const folders = SIZES.map((size) => writeProducts(size))
  const args = ['build', 'catalog.md', '--out', 'out.html']
  const trials = folders.map((folder) => () => runCommand('quietzone', args, folder))
  const results = await interleave(ROUNDS, trials)
  return results.map((usage, index) => {
    const output = join(folders[index]!, 'out.html')
    expectCount(output, /role="img"/g, SIZES[index]!)
    const row = ['HTML', whole(SIZES[index]!), ...cells(usage, output)]
    if (index < SIZES.length - 1) return [...row, '']
    const growth = usage.seconds / results[index - 1]!.seconds
    return [...row, times(growth)]
  })
}

/** Every row is compared, and the half that remain are sorted. Prices run from 1.50 to 90.50. */
async function chosenRow(): Promise<string[]> {
  const rows = SIZES.at(-1)!
  const folder = writeProducts(
    rows,
    CATALOG.replace('sort=name', 'where="price<46" sort=-price,name'),
  )
  const args = ['build', 'catalog.md', '--out', 'out.html']
  const [usage] = await interleave(ROUNDS, [() => runCommand('quietzone', args, folder)])
  const kept = Math.floor(rows / 90) * 45 + Math.min(rows % 90, 45)
  const output = join(folder, 'out.html')
  expectCount(output, /role="img"/g, kept)
  return [
    `HTML, \`where\` and \`sort\` on ${whole(rows)} rows`,
    whole(kept),
    ...cells(usage!, output),
    '',
  ]
}

export async function measure(): Promise<string> {
  return section(
    'Catalogs as HTML',
    `The whole \`quietzone build\` command: the median of ${ROUNDS} runs. Memory is the process's ` +
      'peak. Growth is the time against a tenth as many cards.',
    ['Output', 'Cards', 'Seconds', 'Memory, MB', 'Output, MB', 'Growth'],
    [...(await htmlRows()), await chosenRow()],
  )
}
