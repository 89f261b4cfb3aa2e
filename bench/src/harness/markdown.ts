/** A section of the report: a heading, a sentence or two, and a table with numbers to the right. */
export function section(title: string, note: string, head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column === 0 ? '---' : '---:'))
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  return `### ${title}\n\n${note}\n\n${lines.join('\n')}`
}

/** Three significant digits, or the whole number if it is longer. */
export function figure(value: number | undefined): string {
  if (value === undefined) return '–'
  return value >= 99.95 ? Math.round(value).toLocaleString('en') : value.toPrecision(3)
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en')

export const times = (ratio: number): string => `${figure(ratio)}×`
