import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from './scratch.ts'

/** Each page of a PDF as a PNG, drawn by poppler. `flags` go to pdftoppm, such as `-mono`. */
export function rasterise(pdf: Uint8Array, dpi = 300, flags: string[] = ['-gray']) {
  const folder = scratch({ 'input.pdf': pdf })
  execFileSync('pdftoppm', ['-r', String(dpi), '-png', ...flags, 'input.pdf', 'page'], {
    cwd: folder,
  })
  return readdirSync(folder)
    .filter((name) => name.endsWith('.png'))
    .sort()
    .map((name) => readFileSync(join(folder, name)))
}
