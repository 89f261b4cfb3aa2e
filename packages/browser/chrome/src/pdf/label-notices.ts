import { count } from '@quietzone/catalog/data'
import { listRows } from '@quietzone/catalog/template'
import { quote, type Notice } from '@quietzone/core'
import type { CutLabels } from './label-cuts.ts'

const NO_ROOM =
  'With its CSS, the label has no room for all of its content. Use smaller or less text, or a larger label.'

export function describeCuts({ source, rows, onCut, isLeftOut }: CutLabels): Notice {
  const [first, ...later] = [...new Set(rows)].sort((a, b) => a - b)
  if (first === undefined) {
    return { code: 'text-cut', message: `${quote(source.replace(/\s+/g, ' ').trim())}: ${NO_ROOM}` }
  }
  const others = listRows(later.map((number) => ({ number, cells: [] })))
  const which = later.length === 1 ? 'It is row' : 'They are rows'
  const same =
    others && ` The same goes for ${count(later.length, 'more row')}. ${which} ${others}.`
  const cause = `${source}, row ${first}: ${NO_ROOM}${same}`
  const these = others ? 'these rows' : 'this row'
  if (isLeftOut) return { code: 'skipped-row', message: `${cause} Left out ${these}.` }
  const offer = onCut === 'skip' ? '' : ` To leave ${these} out, add on-error=skip.`
  return { code: 'text-cut', message: cause + offer }
}
