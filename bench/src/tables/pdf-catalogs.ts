import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { catalog } from '../growing-inputs.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { runCommand, runScript, type Usage } from '../harness/process.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

/** Short runs vary more, and so are repeated more. Typst is spared the largest. */
const JOBS = [
  { cards: 200, rounds: 15, isCompared: true },
  { cards: 1000, rounds: 9, isCompared: true },
  { cards: 10_000, rounds: 3, isCompared: true },
  { cards: 100_000, rounds: 1, isCompared: false },
]
const TYPST = join(import.meta.dirname, '../typst-catalog.mjs')

function checkWhole(pdf: string, cards: number): void {
  const text = execFileSync('pdftotext', ['-raw', pdf, '-'], { maxBuffer: Infinity }).toString()
  const found = text.match(/Product\s\d+/g)?.length
  if (found !== cards) throw new Error(`${pdf} has ${found} cards, not ${cards}.`)
  const facts = execFileSync('pdfinfo', [pdf]).toString()
  if (!/^Tagged:\s+yes/m.test(facts)) throw new Error(`${pdf} is not tagged.`)
}

export async function measure(): Promise<string> {
  const rows: string[][] = []
  for (const { cards, rounds, isCompared } of JOBS) {
    const folder = workspace(catalog('', cards, (at) => `Product ${(at * 7919) % cards}`, 'name'))
    const trials = [() => runCommand('quietzone', ['build', 'in.md', '--out', 'out.pdf'], folder)]
    if (isCompared) trials.push(() => runScript(TYPST, ['in.csv', 'typst.pdf'], folder))
    const [ours, typst] = await interleave(rounds, trials)
    const add = (title: string, { seconds, megabytes }: Usage, name: string, lead = ''): void => {
      const pdf = join(folder, name)
      checkWhole(pdf, cards)
      const figures = [seconds, megabytes, statSync(pdf).size / 1e6].map(figure)
      rows.push([title, whole(cards), ...figures, lead])
    }
    add('Quietzone', ours!, 'out.pdf', typst && times(typst.seconds / ours!.seconds))
    if (typst) add('Typst', typst, 'typst.pdf')
  }
  return section(
    'Catalogs as PDF',
    'The whole `quietzone build` command, and `bench/src/typst-catalog.mjs`. Both write a tagged ' +
      'PDF of cards with a name, a price and a Code 128. Each time is the median of ' +
      `${JOBS.map(({ rounds }) => rounds).join(', ')} runs, by size. Memory is the process's peak.`,
    ['Set by', 'Cards', 'Seconds', 'Memory, MB', 'Output, MB', 'Lead'],
    rows,
  )
}
