// Writes the table of label sheets. Needs Debian's glabels-data and libreoffice-common.
import { writeFileSync } from 'node:fs'
import { readGlabels, readLibreOffice, type Part, type Sheet } from './stock-sources.ts'

const TABLE = new URL('../ship/labels/sheets.tsv', import.meta.url)
const HEADER = [
  '# Label sheets, in millimetres. Made by packages/catalog/labels/scripts/build-stock.ts from the measures in',
  "# LibreOffice's label table (libreoffice.org) and the templates of gLabels (glabels.org).",
  '# page, label, grid, margin and pitch, each across and down; shape; names',
]
/** In mm. Makers round their measures, so labels may seem to overlap or overhang by this much. */
const ROUNDING = 0.35
const LEAST_SIDE = 5
/** In mm. Where the sources differ by more on a label's size, one of them is wrong. */
const DISPUTE = 2

const hundredths = (mm: number): number => Math.floor(mm * 100 + 0.5) / 100

/** The sheet with rounding errors taken out, unless its labels cannot lie as it says. */
function mended(source: Sheet): Sheet | undefined {
  const sheet = structuredClone(source)
  for (const axis of [0, 1] as const) {
    const [page, margin] = [hundredths(sheet.page[axis]), hundredths(sheet.margin[axis])]
    const steps = sheet.grid[axis] - 1
    let label = hundredths(sheet.label[axis])
    let pitch = steps > 0 ? hundredths(sheet.pitch[axis]) : label
    const overhang = (): number => margin + steps * pitch + label - page
    const isSound = label >= LEAST_SIDE && margin >= 0 && label - pitch <= ROUNDING
    if (!isSound || overhang() > ROUNDING) return undefined
    label = Math.min(label, pitch)
    if (overhang() > 1e-6) label = hundredths(label - overhang())
    if (steps === 0) pitch = label
    sheet.page[axis] = page
    sheet.margin[axis] = margin
    sheet.label[axis] = label
    sheet.pitch[axis] = pitch
  }
  return sheet
}

function agree(one: Sheet, other: Sheet): boolean {
  const sides = ({ label }: Sheet): number[] => label.toSorted((a, b) => a - b)
  return sides(one).every((side, at) => Math.abs(side - sides(other)[at]!) <= DISPUTE)
}

/** Leaves out a number that the source gives to labels of several sizes. */
function soundSheets(parts: Part[]): Map<string, Sheet> {
  const sheets = new Map<string, Sheet>()
  for (const [name, namesakes] of Map.groupBy(parts, (part) => part.name)) {
    const [first, ...others] = namesakes.map(({ sheet }) => sheet && mended(sheet))
    if (first && others.every((other) => other && agree(first, other))) sheets.set(name, first)
  }
  return sheets
}

function merge(libreOffice: Part[], glabels: Part[]): Map<string, Sheet> {
  const sheets = soundSheets(libreOffice)
  const own = soundSheets(glabels)
  const equivalents = glabels.filter(({ sameAs }) => sameAs)
  for (const { name, sameAs } of [...glabels.filter((part) => part.sheet), ...equivalents]) {
    const theirs = own.get(sameAs ?? name)
    const known = sheets.get(name)
    if (!theirs) continue
    // LibreOffice has no shapes, and gives some round labels the size of their pitch.
    if (theirs.round) sheets.set(name, theirs)
    else if (!known) sheets.set(name, (sameAs && sheets.get(sameAs)) || theirs)
    else if (!agree(known, theirs)) {
      sheets.delete(name)
      console.warn(`Left out ${name}: ${known.label.join(' x ')} or ${theirs.label.join(' x ')}?`)
    }
  }
  // gLabels writes Avery's L7160 as 7160, with slightly other measures. They are one product.
  for (const name of sheets.keys()) {
    const lettered = sheets.get(name.replace(/^avery-(?=7\d{3}$)/, 'avery-l'))
    if (lettered && agree(lettered, sheets.get(name)!)) sheets.set(name, lettered)
  }
  return sheets
}

function measures({ page, label, grid, margin, pitch, round }: Sheet): string {
  return `${[page, label, grid, margin, pitch].flat().join(' ')}\t${round ? 'round' : 'square'}`
}

const sheets = merge(readLibreOffice(), readGlabels())
const names = [...sheets.keys()].sort(new Intl.Collator('en', { numeric: true }).compare)
const alike = Map.groupBy(names, (name) => measures(sheets.get(name)!))
const lines = [...alike].map(([shared, group]) => `${shared}\t${group.join(' ')}`)
writeFileSync(TABLE, `${[...HEADER, ...lines].join('\n')}\n`)
console.warn(`${names.length} names for ${lines.length} sheets.`)
