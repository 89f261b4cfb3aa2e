// Writes small XLSX files, laid out as Excel lays them out, and ODS files.
import { zipSync } from 'fflate'

/** Text, a number, or a number with a format: a pattern, or the id of a built-in one. */
export type Cell = string | number | { number: number | string; format: string | number } | null

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const escapeXml = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

function relationships(targets: [id: string, type: string, target: string][]) {
  const items = targets.map(
    ([id, type, target]) =>
      `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join('')}</Relationships>`
}

function stylesXml(formats: (string | number)[]) {
  const custom = formats.map((format, index) =>
    typeof format === 'string'
      ? `<numFmt numFmtId="${164 + index}" formatCode="${escapeXml(format)}"/>`
      : '',
  )
  const styles = formats.map(
    (format, index) => `<xf numFmtId="${typeof format === 'string' ? 164 + index : format}"/>`,
  )
  return (
    `<styleSheet xmlns="${MAIN}"><numFmts>${custom.join('')}</numFmts>` +
    `<cellStyleXfs><xf numFmtId="2"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`
  )
}

/** `parts` replaces or adds files inside the workbook. */
export function workbook(
  sheets: Record<string, Cell[][]>,
  { parts = {}, date1904 = false, recalculate = false } = {},
) {
  const strings: string[] = []
  const formats: (string | number)[] = [0]
  const cellXml = (cell: Cell, place: string) => {
    if (cell === null) return ''
    if (typeof cell === 'string')
      return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`
    if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`
    return `<c r="${place}" s="${formats.push(cell.format) - 1}"><v>${cell.number}</v></c>`
  }
  const files: Record<string, string> = {}
  Object.values(sheets).forEach((rows, index) => {
    const xml = rows.map((cells, y) => {
      const inside = cells.map((cell, x) => cellXml(cell, String.fromCharCode(65 + x) + (y + 1)))
      return `<row r="${y + 1}">${inside.join('')}</row>`
    })
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${xml.join('')}</sheetData></worksheet>`
  })
  const names = Object.keys(sheets)
  const listed = names.map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  )
  Object.assign(files, {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"></Types>',
    '_rels/.rels': relationships([['rId1', 'officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><workbookPr date1904="${+date1904}"/><sheets>${listed.join('')}</sheets><calcPr fullCalcOnLoad="${+recalculate}"/></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, index) => [
        `rId${index + 1}`,
        'worksheet',
        `worksheets/sheet${index + 1}.xml`,
      ]),
      ['rId98', 'styles', 'styles.xml'],
      ['rId99', 'sharedStrings', '/xl/sharedStrings.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': stylesXml(formats),
    ...parts,
  })
  return zipped(files)
}

/** An ODS file of one sheet with these rows. */
export function openDocument(rows: string) {
  const sheet = `<office:spreadsheet><table:table table:name="One">${rows}</table:table></office:spreadsheet>`
  return zipped({
    'content.xml': `<office:document-content><office:body>${sheet}</office:body></office:document-content>`,
  })
}

export function zipped(files: Record<string, string>) {
  return Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, Buffer.from(xml)])),
    ),
  )
}
