import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { figure, section, whole } from '../harness/markdown.ts'
import { runCommand } from '../harness/process.ts'
import { workspace } from '../harness/workspace.ts'
import { PHOTO, writePhotos } from '../photos.ts'

const [FEW, MANY] = [30, 300]

const FILES = {
  'catalog.md': '```barcode-catalog src=rows.csv value=sku title=name image=photo\n```\n',
  'label.md': '![]({photo})\n\n{name}\n\n<Barcode value="{sku}" />\n',
}
const CATALOG = 'build catalog.md'
const LABELS = 'labels rows.csv --template label.md --stock 62x100mm'

const JOBS = [
  { title: 'Cards to PDF', count: FEW, command: CATALOG, out: 'out.pdf' },
  { title: 'Cards to PDF', count: MANY, command: CATALOG, out: 'out.pdf' },
  { title: 'Labels to PDF', count: MANY, command: LABELS, out: 'out.pdf' },
  { title: 'Labels to ZPL', count: FEW, command: LABELS, out: 'out.zpl' },
]

function checkWhole(path: string, count: number): void {
  const found = readFileSync(path, 'latin1').match(/\/DCTDecode|\^XZ/g)?.length
  if (found !== count) throw new Error(`${path} has ${found} photos, not ${count}.`)
}

export async function measure(): Promise<string> {
  const folder = workspace(FILES)
  const photos = await writePhotos(folder, MANY)
  const rows = JOBS.map(({ title, count, command, out }) => {
    const used = photos.slice(0, count)
    const lines = used.map(({ name }, index) => `P-${index},Product ${index},${name}`)
    writeFileSync(join(folder, 'rows.csv'), ['sku,name,photo', ...lines].join('\n'))
    const args = [...command.split(' '), '--out', out]
    const { seconds, megabytes } = runCommand('quietzone', args, folder)
    const path = join(folder, out)
    checkWhole(path, count)
    const input = used.reduce((sum, { size }) => sum + size, 0)
    const figures = [input / 1e6, seconds, megabytes, statSync(path).size / 1e6]
    return [title, whole(count), ...figures.map(figure)]
  })
  return section(
    'Photos',
    `Each row has a different JPEG of ${(PHOTO.width * PHOTO.height) / 1e6} million pixels. One run ` +
      'of the whole command, with sharp. Memory is the peak.',
    ['Job', 'Photos', 'Input, MB', 'Seconds', 'Memory, MB', 'Output, MB'],
    rows,
  )
}
