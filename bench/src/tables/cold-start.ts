import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { skus, urls } from '../cases.ts'
import { figure, section } from '../harness/markdown.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const ROUNDS = 31

/** For each entry point, its calls for a Code 128 and for a QR Code. */
const ETIKET = ["barcode(value, { type: 'code128', showText: true })", 'qrcode(value)']
const ENTRIES: Record<string, (string | undefined)[]> = {
  quietzone: ["toHtml(value, { type: 'code128' })", "toHtml(value, { type: 'qr' })"],
  etiket: ETIKET,
  'etiket/barcode': [ETIKET[0], undefined],
  'etiket/qr': [undefined, ETIKET[1]],
  qr: [undefined, "encodeQR(value, 'svg')"],
  'bwip-js': ["toSVG({ bcid: 'code128', text: value })", "toSVG({ bcid: 'qrcode', text: value })"],
}

function trialOf(entry: string, call: string, value: string) {
  const script = `
    const value = ${JSON.stringify(value)}
    const start = performance.now()
    const markup = (await import('${entry}')).${call}
    const elapsed = performance.now() - start
    if (!markup.includes('</s')) throw new Error('No markup.')
    console.log(elapsed)`
  const path = join(workspace({ 'first.mjs': script }), 'first.mjs')
  return () => ({ ms: Number(execFileSync(process.execPath, [path], { encoding: 'utf8' })) })
}

async function row(title: string, column: number, value: string): Promise<string[]> {
  const entries = Object.keys(ENTRIES).filter((entry) => ENTRIES[entry]![column])
  const trials = entries.map((entry) => trialOf(entry, ENTRIES[entry]![column]!, value))
  const medians = await interleave(ROUNDS, trials)
  const of = (entry: string): number | undefined => medians[entries.indexOf(entry)]?.ms
  return [title, ...Object.keys(ENTRIES).map((entry) => figure(of(entry)))]
}

export async function measure(): Promise<string> {
  return section(
    'Cold start',
    `Milliseconds from \`import\` to the first barcode: the median of ${ROUNDS} new processes.`,
    ['Type', ...Object.keys(ENTRIES).map((entry) => `\`${entry}\``)],
    [await row('Code 128', 0, skus(1)[0]!), await row('QR', 1, urls(1)[0]!)],
  )
}
