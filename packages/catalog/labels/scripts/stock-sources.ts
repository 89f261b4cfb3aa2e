// Reads the measures of label sheets from LibreOffice's and gLabels' tables, as Debian installs them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'

const LIBREOFFICE = '/usr/lib/libreoffice/share/labels/labels.xml'
const GLABELS = '/usr/share/libglabels-3.0/templates'

type Pair = [across: number, down: number]

/** In millimetres. */
export interface Sheet {
  page: Pair
  label: Pair
  grid: Pair
  margin: Pair
  pitch: Pair
  round: boolean
}

/** A part has its own measures, or those of another part. One that we cannot print has neither. */
export interface Part {
  name: string
  sheet?: Sheet
  sameAs?: string
}

type XmlElement = ReturnType<typeof DomUtils.getElementsByTagName>[number]

const MM_PER_UNIT: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 }
/** Discs have a hole, and the rest are not labels that a barcode goes on. */
const NOT_LABELS = /\b(CD|DVD)|index|register|divider|tabs?\b|ringetiketten/i
const ROUND = /\b(round|rund|circular|kreise?|oval)\b/i

const all = (tag: string, within: XmlElement | XmlElement[]): XmlElement[] =>
  DomUtils.getElementsByTagName(tag, within)

function readXml(path: string): XmlElement[] {
  const { children } = parseDocument(readFileSync(path, 'utf8'), { xmlMode: true })
  return children.filter((node) => 'attribs' in node)
}

function nameOf(brand: string, part: string): string {
  const maker = brand.toLowerCase().replace(/[^a-z\d]/g, '')
  const number = part.toLowerCase().replace(/[^a-z\d]+/g, '-')
  return `${maker}-${number.replace(/^-|-$/g, '')}`
}

function libreOfficeBrand(manufacturer: string): string {
  if (manufacturer === 'Avery Zweckform') return 'Zweckform'
  return manufacturer.split(' ')[0]!
}

function libreOfficeParts(brand: string, label: XmlElement): Part[] {
  const [title = '', measure = ''] = ['name', 'measure'].map((tag) =>
    DomUtils.textContent(all(tag, label)),
  )
  const [feed, ...figures] = measure.split(';')
  const numbers = title.split(' ')[0]!.split('/')
  // The other feed is fanfold paper, for dot-matrix printers.
  if (feed !== 'S' || !numbers.every((number) => /\d/.test(number))) return []
  const pair = (at: number, unit = 100): Pair => [+figures[at]! / unit, +figures[at + 1]! / unit]
  const sheet: Sheet = {
    pitch: pair(0),
    label: pair(2),
    margin: pair(4),
    grid: pair(6, 1),
    page: pair(8),
    round: ROUND.test(title),
  }
  const parts: Part[] = numbers.map((number) => ({
    name: nameOf(brand, number),
    ...(!NOT_LABELS.test(title) && { sheet }),
  }))
  // Avery sells Zweckform's removable labels with an L before the number.
  if (/^47\d\d .*Stick\+Lift/.test(title)) parts.push({ name: `avery-l${numbers[0]}`, sheet })
  return parts
}

export function readLibreOffice(): Part[] {
  return all('manufacturer', readXml(LIBREOFFICE)).flatMap((maker) =>
    all('label', maker).flatMap((label) =>
      libreOfficeParts(libreOfficeBrand(maker.attribs.name!), label),
    ),
  )
}

function lengths({ attribs }: XmlElement, ...names: [string, string]): Pair {
  return names.map((name) => {
    const [, amount, unit] = /^([\d.-]*) ?([a-z]*)/.exec(attribs[name] ?? '')!
    return Number(amount) * MM_PER_UNIT[unit || 'pt']!
  }) as Pair
}

function glabelsSheet(template: XmlElement, papers: Map<string, Pair>): Sheet | undefined {
  const [shape] = ['rectangle', 'round', 'ellipse'].flatMap((one) => all(`Label-${one}`, template))
  const [layout, ...others] = all('Layout', template)
  if (!shape || !layout || others.length > 0) return undefined
  const diameters = lengths(shape, 'radius', 'radius').map((radius) => 2 * radius) as Pair
  return {
    page: papers.get(template.attribs.size!) ?? lengths(template, 'width', 'height'),
    label: shape.name === 'Label-round' ? diameters : lengths(shape, 'width', 'height'),
    grid: [Number(layout.attribs.nx), Number(layout.attribs.ny)],
    margin: lengths(layout, 'x0', 'y0'),
    pitch: lengths(layout, 'dx', 'dy'),
    round: shape.name !== 'Label-rectangle',
  }
}

export function readGlabels(): Part[] {
  const roots = readdirSync(GLABELS)
    .sort()
    .flatMap((file) => readXml(join(GLABELS, file)))
  const papers = new Map(
    all('Paper-size', roots).map((size) => [size.attribs.id!, lengths(size, 'width', 'height')]),
  )
  return all('Template', roots).flatMap((template): Part[] => {
    const { brand = '', part = '', equiv } = template.attribs
    // Rolls need their printable areas, which only their drivers have.
    if (brand === 'Dymo' || brand === 'Brother' || !/\d/.test(part)) return []
    const name = nameOf(brand, part)
    if (equiv) return [{ name, sameAs: nameOf(brand, equiv) }]
    const sheet = glabelsSheet(template, papers)
    return [{ name, ...(sheet && { sheet }) }]
  })
}
