import { statSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { listStock } from '@quietzone/catalog/labels'
import { BarcodeError, quote } from '@quietzone/core'
import { isFile } from '@quietzone/project'
import { EXIT, Failure, isAboutFlags } from '../failure.ts'
import type { LabelsFlags } from '../labels/flags.ts'
import { makeLabels } from '../labels/make.ts'
import { describe } from '../labels/report.ts'
import { writeRun } from '../labels/write.ts'
import { progress, say } from '../terminal.ts'

function showStock(query: string): void {
  const lines = listStock(query)
  const custom = [
    'Any other roll:   --stock 50x25mm, 40mm-round or 62mm-tape',
    'Any other sheet:  --stock 70x36mm --paper A4 [--grid 3x8 --margin "0,4.5mm" --pitch 70x36mm]',
  ]
  if (lines.length === 0) {
    const hint = 'Search by part of a name, a size such as 63.5x38.1mm, or a word such as round.'
    say(custom.join('\n'))
    throw new BarcodeError('no-input', `No stock fits ${quote(query)}. ${hint}`)
  }
  process.stdout.write(`${[...lines, '', ...custom].join('\n')}\n`)
}

/** From here on, memory matters more than the start. A row is some 30 bytes of a file. */
const LARGE = { labels: 30_000, bytes: 1_000_000 }

function isLarge(src: string | undefined, range = ''): boolean {
  if (src) return isFile(src) && statSync(src).size > LARGE.bytes
  const [first = 0, last = 0] = range.split('..').map((end) => Number(end.replace(/\D/g, '')))
  return Math.abs(last - first) > LARGE.labels
}

/**
 * A run keeps what it makes until the end. V8 answers that by enlarging its space for new objects,
 * which gains little here, and adds over 100 MB to a run of 100,000 labels. A small run is spared
 * the flag, since V8 refuses all cached code once a flag has changed.
 */
function holdMemoryDown(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
}

export async function labels(src: string | undefined, flags: LabelsFlags): Promise<void> {
  if (flags.listStock) return showStock(flags.listStock === true ? '' : flags.listStock.join(' '))
  if (isLarge(src, flags.range)) holdMemoryDown()
  progress(`Reading ${src ?? flags.range}…`)
  const { output, diagnostics } = makeLabels(src, flags)
  for (const diagnostic of diagnostics) say(describe(diagnostic, flags.template))

  if (output) return writeRun(output, src, flags)
  const isCall = diagnostics.some(({ code, line }) => isAboutFlags(code) && line === 0)
  throw new Failure('Nothing was written.', isCall ? EXIT.wrongCall : EXIT.badInput)
}
