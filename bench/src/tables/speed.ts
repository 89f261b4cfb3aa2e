import { encode } from 'quietzone'
import { launch } from '../../../test/support/browser.ts'
import { scanModules } from '../../../test/support/zxing.ts'
import { CASES, type Case } from '../cases.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { expectOnScreen, show, writePage } from '../harness/pages.ts'
import { interleave } from '../harness/sampling.ts'
import { LIBRARIES, librariesWith, OURS, renderAll, type Render } from '../libraries.ts'

const VALUES = 1000
const ROUNDS = 100
const WARM_UP_MS = 500
const SAMPLE_MS = 10
const ON_SCREEN = 5

/** Warms a library up, and returns a trial that times it on the next stretch of the values. */
async function trialOf(render: Render, values: string[]) {
  let next = 0
  const run = async (count: number): Promise<number> => {
    let bytes = 0
    const start = performance.now()
    for (let call = 0; call < count; call++) {
      const markup = render(values[next++ % values.length]!)
      // Measuring it as UTF-8 makes the engine join the string's pieces, as writing it would.
      bytes += Buffer.byteLength(typeof markup === 'string' ? markup : await markup)
    }
    if (bytes < count * 100) throw new Error('A library returned no markup.')
    return (performance.now() - start) / count
  }
  const least = Math.ceil(values.length / ROUNDS)
  let count = least
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    count = Math.max(least, Math.ceil(SAMPLE_MS / (await run(count))))
  }
  return async () => ({ microseconds: 1000 * (await run(count)) })
}

async function row({ type, title, values }: Case): Promise<string[]> {
  const libraries = librariesWith(type)
  const trials = []
  for (const { types } of libraries) trials.push(await trialOf(types[type]!, values(VALUES)))
  const medians = (await interleave(ROUNDS, trials)).map(({ microseconds }) => microseconds)
  const lead = Math.min(...medians.slice(1)) / medians[0]!
  return [
    title,
    ...LIBRARIES.map((library) => figure(medians[libraries.indexOf(library)])),
    times(lead),
  ]
}

async function expectToDecode(): Promise<void> {
  await using browser = await launch()
  const page = await browser.newPage()
  for (const { type, values } of CASES) {
    for (const value of values(VALUES)) {
      const result = await scanModules(encode(value, { type }))
      if (result?.text !== value) throw new Error(`${value} is read back as ${result?.text}`)
    }
    const shown = values(ON_SCREEN)
    await show(page, writePage('', (await renderAll(OURS, type, shown)).join('<hr>')))
    await expectOnScreen(page, shown)
  }
}

export async function measure(): Promise<string> {
  const rows = []
  for (const item of CASES) rows.push(await row(item))
  await expectToDecode()
  return section(
    'Value to markup',
    `Microseconds per barcode: the median of ${ROUNDS} interleaved samples over ${whole(VALUES)} ` +
      'distinct values. The lead is over the fastest peer.',
    ['Type', ...LIBRARIES.map(({ name }) => name), 'Lead'],
    rows,
  )
}
