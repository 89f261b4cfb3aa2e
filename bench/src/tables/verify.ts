import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gtins, skus } from '../cases.ts'
import { figure, section, whole } from '../harness/markdown.ts'
import { runCommand } from '../harness/process.ts'
import { workspace } from '../harness/workspace.ts'

const PAGES = 100
const PER_PAGE = 10

/** Each page has five Code 128, three EAN-13 and two QR codes, with a paragraph before each. */
function writePages(): string {
  const [codes, numbers] = [skus(PAGES * PER_PAGE), gtins(PAGES * PER_PAGE)]
  const tags = codes.map((sku, index) => {
    const place = index % PER_PAGE
    if (place < 5) return `<Barcode value="${sku}" />`
    if (place < 8) return `<Barcode type="ean13" value="${numbers[index]}" />`
    return `<Barcode type="qr" value="https://example.com/p/${index}" />`
  })
  const pages = Array.from({ length: PAGES }, (_, page) => {
    const items = tags
      .slice(page * PER_PAGE, (page + 1) * PER_PAGE)
      .map((tag) => `Scan this:\n\n${tag}`)
    return [`docs/${page}.md`, `# Page ${page}\n\n${items.join('\n\n')}\n`]
  })
  return workspace(Object.fromEntries(pages))
}

export function measure(): string {
  const cwd = writePages()
  runCommand('quietzone', ['build', 'docs'], cwd)
  const cli = join(
    dirname(fileURLToPath(import.meta.resolve('quietzone/package.json'))),
    'dist/cli.js',
  )
  const start = performance.now()
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [cli, 'verify', 'site', '--format', 'json'],
    {
      cwd,
      encoding: 'utf8',
    },
  )
  const seconds = (performance.now() - start) / 1000
  const { read } = JSON.parse(stdout || '{}')
  if (read !== PAGES * PER_PAGE) throw new Error(`verify did not read every barcode:\n${stderr}`)
  return section(
    'Verifying a site',
    'One run of `quietzone verify`, which reads each barcode at two widths and in both colour schemes.',
    ['Pages', 'Barcodes read', 'Seconds'],
    [[whole(PAGES), whole(read), figure(seconds)]],
  )
}
