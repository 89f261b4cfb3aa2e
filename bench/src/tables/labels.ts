import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { skus } from '../cases.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { runCommand, runScript, type Usage } from '../harness/process.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const ROUNDS = 3
const PER_SHEET = 21
const [SOME, MANY, THERMAL] = [10_000, 100_000, 1000]

const PLAIN_SCRIPT = join(import.meta.dirname, '../pdfkit-labels.mjs')
const LABELS = 'labels rows.csv --value sku --title name'.split(' ')
const PRICED = '--price {price:EUR} --stock avery-l7160 --out out.pdf'.split(' ')

interface Job {
  title: string
  count: number
  out: string
  /** Whether its rows have titles of two lines, and prices. */
  isFull?: boolean
  run: (folder: string) => Usage
}

function ours(title: string, count: number, stock = 'avery-l7160', out = 'out.pdf'): Job {
  const args = [...LABELS, '--stock', stock, '--out', out]
  return { title, count, out, run: (folder) => runCommand('quietzone', args, folder) }
}

const JOBS: Job[] = [
  ours('One sheet to PDF', PER_SHEET),
  {
    title: 'pdfkit and etiket to PDF',
    count: SOME,
    out: 'out.pdf',
    run: (folder) => runScript(PLAIN_SCRIPT, ['rows.csv', 'out.pdf'], folder),
  },
  ours('To PDF', SOME),
  ours('To PDF', MANY),
  {
    ...ours('With two-line titles and prices', MANY),
    isFull: true,
    run: (folder) => runCommand('quietzone', [...LABELS, ...PRICED], folder),
  },
  ours('To ZPL, 50 × 25 mm', THERMAL, '50x25mm', 'out.zpl'),
]

function writeRows({ count, isFull }: Job): string {
  const rows = skus(count).map((sku, index) => {
    const number = (index * 7919) % count
    if (!isFull) return `${sku},Product ${number}`
    return `${sku},No. ${number} organic extra virgin olive oil from Crete,${(1 + number / 100).toFixed(2)}`
  })
  return workspace({ 'rows.csv': [isFull ? 'sku,name,price' : 'sku,name', ...rows].join('\n') })
}

function checkWhole({ count, out }: Job, path: string): void {
  const isPdf = out.endsWith('.pdf')
  const pages = readFileSync(path, 'latin1').match(isPdf ? /\/Type\s*\/Page\b/g : /\^XZ/g)?.length
  const expected = isPdf ? Math.ceil(count / PER_SHEET) : count
  if (pages !== expected) throw new Error(`${path} has ${pages} pages, not ${expected}.`)
}

/** How the first jobs compare with the one before. */
function comparisons(results: Usage[]): string[] {
  const [, plain, some, many] = results as [Usage, Usage, Usage, Usage]
  const lead = plain.seconds / some.seconds
  return ['', '', `${times(lead)} as fast`, `${times(many.seconds / some.seconds)} as long`]
}

export async function measure(): Promise<string> {
  const folders = JOBS.map(writeRows)
  const trials = JOBS.map((job, index) => () => job.run(folders[index]!))
  const results = await interleave(ROUNDS, trials)
  const compared = comparisons(results)
  const rows = JOBS.map((job, index) => {
    const { seconds, megabytes } = results[index]!
    const path = join(folders[index]!, job.out)
    checkWhole(job, path)
    const figures = [seconds, megabytes, statSync(path).size / 1e6].map(figure)
    return [job.title, whole(job.count), ...figures, compared[index] ?? '']
  })
  return section(
    'Labels without a browser',
    `Code 128 labels with a title, by the whole \`quietzone labels\` command: the median of ${ROUNDS} ` +
      'runs. The plain script measures no text and embeds no font. Memory is the peak.',
    ['Job', 'Labels', 'Seconds', 'Memory, MB', 'Output, MB', 'Against the row above'],
    rows,
  )
}
