// The packages' own tests need no build. The files that ship beside the code, such as the text
// font, are put into a folder of their own for the run.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ship } from '../../scripts/ship.ts'

export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'quietzone-shipped-'))
  await ship(folder)
  const worker = new URL(
    '../../packages/catalog/drawing/src/pictures/worker/main.ts',
    import.meta.url,
  )
  mkdirSync(join(folder, 'pictures'))
  writeFileSync(join(folder, 'pictures/worker.js'), `import(${JSON.stringify(worker)})`)
  project.provide('shipped', folder)
  return () => rmSync(folder, { recursive: true })
}
