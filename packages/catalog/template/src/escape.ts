import { escapeHtml } from '@quietzone/core'

const UNUSUAL = /[^ -z|}~]/

export function escapeCell(cell: string, lineBreak = ' '): string {
  if (!UNUSUAL.test(cell)) return escapeHtml(cell)
  const lines = cell
    .normalize()
    .replace(/\x1b\[[\d;]*m|[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '')
    .split('\n')
  return lines.map(escapeHtml).join(lineBreak)
}
