import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gtins, skus } from '../cases.ts'
import { figure, goal, section, times, whole } from '../harness/markdown.ts'
import { runCommand, type Usage } from '../harness/process.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const ROUNDS = 3
const SIZES = [1000, 10_000, 100_000]
const MOST_MEGABYTES = 512
const MOST_GROWTH = 12
const PRINTED_LABELS = 10_000
const LABELS_PER_SHEET = 21

const CATALOG = `# Catalog

\`\`\`barcode-catalog src=products.csv columns=3 group=category sort=name
**{name}** · {price}

<Barcode type="gtin" value="{gtin}" />
\`\`\`
`
const BUILD = ['build', 'catalog.md']
const LABELS = 'labels products.csv --value sku --title name --stock avery-l7160'.split(' ')

function writeProducts(count: number): string {
  const codes = gtins(count)
  const rows = skus(count).map((sku, index) => {
    const name = `Product ${(index * 7919) % count}`
    return [sku, codes[index], name, `Range ${index % 40}`, `${(index % 90) + 1}.50`].join()
  })
  return workspace({
    'catalog.md': CATALOG,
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

async function htmlRows(title: string, command: string[], folders: string[]): Promise<string[][]> {
  const args = [...command, '--out', 'out.html']
  const trials = folders.map((folder) => () => runCommand('quietzone', args, folder))
  const results = await interleave(ROUNDS, trials)
  return results.map((usage, index) => {
    const output = join(folders[index]!, 'out.html')
    expectCount(output, /role="img"/g, SIZES[index]!)
    const row = [`${title} to HTML`, whole(SIZES[index]!), ...cells(usage, output)]
    if (index < SIZES.length - 1) return [...row, '', '']
    const growth = usage.seconds / results[index - 1]!.seconds
    const reached = usage.megabytes < MOST_MEGABYTES && growth <= MOST_GROWTH
    return [...row, times(growth), goal(`< ${MOST_MEGABYTES} MB, ≤ ${MOST_GROWTH}×`, reached)]
  })
}

function pdfRow(folder: string): string[] {
  const usage = runCommand('quietzone', [...LABELS, '--out', 'out.pdf'], folder)
  const output = join(folder, 'out.pdf')
  expectCount(output, /\/Type\s*\/Page\b/g, Math.ceil(PRINTED_LABELS / LABELS_PER_SHEET))
  return ['Labels to one PDF', whole(PRINTED_LABELS), ...cells(usage, output), '', '']
}

export async function measure(): Promise<string> {
  const folders = SIZES.map(writeProducts)
  return section(
    'Catalogs and labels',
    `The whole \`quietzone\` command: the median of ${ROUNDS} runs, and one for the PDF. Memory is ` +
      "the Node process's peak, without Chromium's. Growth is the time against the row above.",
    ['Job', 'Rows', 'Seconds', 'Memory, MB', 'Output, MB', 'Growth', 'Target'],
    [
      ...(await htmlRows('Catalog', BUILD, folders)),
      ...(await htmlRows('Labels', LABELS, folders)),
      pdfRow(folders[SIZES.indexOf(PRINTED_LABELS)]!),
    ],
  )
}
