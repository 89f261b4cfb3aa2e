// The promise of a run of rows, checked on its PDF by poppler and zxing.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'vitest'
import { runCli } from './run-cli.ts'
import { scan } from './zxing.ts'

/** For a longer search than the usual one: `SEEDS=20` tries twenty times as many. */
export const seeds = (count: number) =>
  Array.from({ length: count * Number(process.env.SEEDS ?? 1) }, (_, index) => index + 1)

function rowsNamed(text: string) {
  const lists = text.matchAll(/(?:, |It is |They are )rows? (\d[\d, -]*)/g)
  const ranges = [...lists].flatMap(([, list]) => [...list.matchAll(/(\d+)(?:-(\d+))?/g)])
  return ranges.flatMap(([, from, to = from]) =>
    Array.from({ length: +to - +from + 1 }, (_, index) => +from + index),
  )
}

/**
 * Runs a command, and again with `--on-error skip` if it fails, which it may only by naming rows.
 * Gives the rows that it then claims to have printed into `out.pdf`.
 */
export async function printedRows<Row>(cwd: string, call: string[], rows: Row[]) {
  const full = [...call, '--out', 'out.pdf']
  const first = await runCli(cwd, full)
  if (first.status === 0) return rows
  const errors = first.stderr.split('\n').filter((line) => line.includes('error: '))
  expect(errors, first.stderr).not.toEqual([])
  expect(errors.filter((line) => rowsNamed(line).length === 0)).toEqual([])
  const { status, stderr } = await runCli(cwd, [...full, '--on-error', 'skip'])
  const bad = stderr.split('\n').filter((line) => /error: |\[skipped-row\]$/.test(line))
  const named = bad.flatMap(rowsNamed)
  const kept = rows.filter((_, index) => !named.includes(index + 1))
  expect(status, stderr).toBe(kept.length > 0 ? 0 : 1)
  return kept
}

/** The characters of the texts that the PDF has too few of. Lines may break and scripts reorder anywhere. */
export function lostCharacters(cwd: string, texts: string[]) {
  const characters = (text: string) => [...text.normalize('NFKD').replace(/\s/g, '')]
  const found = characters(String(execFileSync('pdftotext', ['-raw', join(cwd, 'out.pdf'), '-'])))
  return characters(texts.join('')).filter((character) => {
    const at = found.indexOf(character)
    if (at >= 0) found.splice(at, 1)
    return at < 0
  })
}

/** What zxing reads on a page, or in a part of it that is given in mm. */
export async function scanPage(cwd: string, page: number, dpi: number, part?: number[]) {
  const crop = (part ?? []).flatMap((mm, at) => [`-${'xyWH'[at]}`, Math.round((mm / 25.4) * dpi)])
  const flags = ['-gray', '-r', dpi, '-f', page, '-l', page, ...crop].map(String)
  const picture = execFileSync('pdftoppm', [...flags, join(cwd, 'out.pdf')], { maxBuffer: 2 ** 28 })
  return (await scan(picture)).map(({ text }) => text)
}
