// XLSX: from the parts of the zip file to its sheets.
import { posix } from 'node:path'
import { checkCount } from '../limits.ts'
import { notAWorkbook, visitXml, type PartReader } from './parts.ts'
import type { Sheet } from './sheet.ts'
import {
  isSet,
  isStringText,
  readCells,
  unescapeString,
  type WorkbookContext,
} from './xlsx-cells.ts'
import { numberFormatter } from './xlsx-numbers.ts'

/** What a part refers to: paths by the id of the relationship, and by the last word of its type. */
function readRelationships(readPart: PartReader, part: string): Map<string, string> {
  const { dir, base } = posix.parse(part)
  const paths = new Map<string, string>()
  visitXml(readPart(posix.join(dir, '_rels', `${base}.rels`)), {
    open(_, { Id = '', Type = '', Target }) {
      if (!Target) return
      const path = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1)
      paths.set(Id, path).set(posix.basename(Type), path)
    },
  })
  return paths
}

function readStrings(xml: Buffer): string[] {
  const strings: string[] = []
  visitXml(xml, {
    open(name) {
      if (name === 'si') checkCount('cells', strings.push(''))
    },
    text(text, ancestors) {
      if (isStringText(ancestors)) strings[strings.length - 1] += text
    },
  })
  return strings.map(unescapeString)
}

export function readXlsx(readPart: PartReader, locale: string | undefined): Sheet[] {
  const path = readRelationships(readPart, '').get('officeDocument') ?? 'xl/workbook.xml'
  const related = readRelationships(readPart, path)
  const listed = new Map<string, Omit<Sheet, 'read'>>()
  let [from1904, recalculates] = [false, false]
  visitXml(readPart(path), {
    open(name, attributes, ancestors) {
      // Extensions have elements of the same names.
      if (ancestors.includes('extLst')) return
      if (name === 'workbookPr') from1904 ||= isSet(attributes.date1904)
      if (name === 'calcPr') recalculates = isSet(attributes.fullCalcOnLoad)
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const part = related.get(id ?? '')
      const hidden = /hidden/i.test(attributes.state ?? '')
      if (part) listed.set(part, { name: attributes.name ?? '', hidden })
    },
  })
  if (listed.size === 0) throw notAWorkbook()
  const styles = readPart(related.get('styles') ?? 'xl/styles.xml')
  const shared: WorkbookContext = {
    strings: readStrings(readPart(related.get('sharedStrings') ?? 'xl/sharedStrings.xml')),
    formatter: numberFormatter(styles, from1904, locale),
    recalculates,
  }
  return [...listed].map(([part, sheet]) => ({
    ...sheet,
    read(enough) {
      const xml = readPart(part)
      if (xml.length === 0) throw notAWorkbook()
      return readCells(shared, xml, enough)
    },
  }))
}
