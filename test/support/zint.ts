import { execFileSync } from 'node:child_process'

const toBits = (hex: string) =>
  [...hex.replaceAll(' ', '')]
    .map((digit) => parseInt(digit, 16).toString(2).padStart(4, '0'))
    .join('')

const escaped = (value: string) =>
  value.replace(/[^!-[\]-~]/g, (found) => `\\x${found.charCodeAt(0).toString(16).padStart(2, '0')}`)

/**
 * zint's rows for Latin-1 values, as strings of 0 and 1 without light modules at the end.
 * Fails if zint refuses a value.
 */
export function zint(type: string, values: string[], flags: string[] = [], rowsEach = 1) {
  const dump = execFileSync(
    'zint',
    ['--barcode', type, '--batch', '--esc', '--binary', '--dump', '--input', '-', ...flags],
    { input: `${values.map(escaped).join('\n')}\n`, encoding: 'utf8', stdio: 'pipe' },
  )
  const rows = dump.trimEnd().split('\n')
  if (rows.length !== values.length * rowsEach) throw new Error(`zint refused a value as ${type}`)
  return rows.map((row) => toBits(row).replace(/0+$/, ''))
}
