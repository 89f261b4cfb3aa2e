// Writes the table of DYMO's rolls from its driver's PPD files. Needs Debian's printer-driver-dymo.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'

const DRIVER = '/usr/lib/cups/driver/dymo'
/** The second takes the wide labels too. */
const MODELS = ['lw450', 'lw4xl']
const TABLE = new URL('../ship/labels/dymo.tsv', import.meta.url)
const HEADER = [
  "# DYMO's rolls, in dots at 300 dpi. Made by packages/catalog/labels/scripts/build-dymo.ts from the measures",
  "# in the PPD files of DYMO's driver for CUPS.",
  '# page and grid, each across and down; margins left, right, top and bottom; feed; names',
]
const DOTS_PER_POINT = 300 / 72
/** Parts that the driver lacks, and the part whose size gLabels gives them. */
const SAME_AS = { 99013: '99012' }
/** In dots. A label that is wider than this is for shipping, and is read as it leaves the printer. */
const WIDE = 1000

/**
 * How many labels a page has, across the head and along it. The driver gives their number in the
 * title, but for 11353, which is 30333 in Europe. Jewellery tags interlock, and count as one.
 */
function gridOf(title: string): [number, number] {
  if (title.includes('(4 up)')) return [2, 2]
  const isPair = title.startsWith('11353') || (title.includes('(2 up)') && !/Jewelry/.test(title))
  return isPair ? [2, 1] : [1, 1]
}

/** A long label is read along its length, and CUPS then turns our left edge into the leading one. */
function measuresOf(title: string, size: number[], area: number[]): string {
  const [width = 0, height = 0] = size
  const [left = 0, bottom = 0, right = 0, top = 0] = area
  const grid = gridOf(title)
  const isSideways = height > width && width < WIDE
  const figures = isSideways
    ? [height, width, ...grid.toReversed(), height - top, bottom, width - right, left]
    : [width, height, ...grid, left, width - right, height - top, bottom]
  return `${figures.map(Math.round).join(' ')}\t${isSideways ? 'sideways' : 'upright'}`
}

const parts = new Map<string, string>()
for (const model of MODELS) {
  const ppd = String(execFileSync(DRIVER, ['cat', `dymo:0/cups/model/${model}.ppd`]))
  const dots = (points: string): number[] => points.split(' ').map((one) => +one * DOTS_PER_POINT)
  const areas = new Map(
    Array.from(ppd.matchAll(/^\*ImageableArea (\S+?)\/.*: "(.*)"/gm), ([, key, area]) => [
      key,
      area!,
    ]),
  )
  const sizes = ppd.matchAll(/^\*PaperDimension (\S+?)\/((\d{5,}) .*): "(.*)"/gm)
  for (const [, key, title = '', part = '', size = ''] of sizes) {
    const measures = measuresOf(title, dots(size), dots(areas.get(key)!))
    // One number is a set of two labels. The second goes by the last word of its title.
    const isSecond = parts.has(part) && parts.get(part) !== measures
    parts.set(isSecond ? `${part}-${title.split(' ').at(-1)!.toLowerCase()}` : part, measures)
  }
}
for (const [part, other] of Object.entries(SAME_AS)) parts.set(part, parts.get(other)!)

const alike = Map.groupBy(parts.keys(), (part) => parts.get(part)!)
const lines = [...alike].map(([shared, group]) => `${shared}\tdymo-${group.join(' dymo-')}`)
writeFileSync(TABLE, `${[...HEADER, ...lines].join('\n')}\n`)
console.warn(`${parts.size} names for ${lines.length} rolls.`)
