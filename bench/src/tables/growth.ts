import { catalog, GROWING_INPUTS, word } from '../growing-inputs.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { runCommand } from '../harness/process.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const ROUNDS = 3
const CARDS = 1000
/** About as many characters as a Chinese newspaper uses. */
const CHINESE_CHARACTERS = 2800

/** A run fails if the machine has no font for a script. */
async function compare(title: string, size: string, inputs: Record<string, string>[]) {
  const args = ['build', 'in.md', '--out', 'out.pdf']
  const folders = inputs.map((files) => workspace(files))
  const trials = folders.map((folder) => () => runCommand('quietzone', args, folder))
  const [first, second] = await interleave(ROUNDS, trials)
  const seconds = [first!.seconds, second!.seconds].map(figure)
  return [
    title,
    size,
    ...seconds,
    times(second!.seconds / first!.seconds),
    figure(second!.megabytes),
  ]
}

export async function measure(): Promise<string> {
  const rows: string[][] = []
  for (const { title, size, files } of GROWING_INPUTS) {
    const sizes = [size, 10 * size]
    rows.push(await compare(title, sizes.map(whole).join(', '), sizes.map(files)))
  }
  const latin = catalog('', CARDS, (at) => `${word(at, 0x61, 26, 8)} ${word(at, 0x61, 23, 7)},`)
  const chinese = catalog('', CARDS, (at) => `${word(at, 0x4e00, CHINESE_CHARACTERS, 8)},`)
  rows.push(await compare('Latin cards, and Chinese ones', whole(CARDS), [latin, chinese]))
  return section(
    'Ten times the input',
    `The whole \`quietzone build\` command, to PDF: the median of ${ROUNDS} runs. Memory is the ` +
      `second input's peak. The Chinese cards have ${whole(CHINESE_CHARACTERS)} different characters.`,
    ['Input', 'Sizes', 'First, s', 'Second, s', 'Ratio', 'Memory, MB'],
    rows,
  )
}
