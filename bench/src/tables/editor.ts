// What the editor's extension does after each keystroke, as it is built for VS Code.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildExtension } from '../../../packages/vscode/scripts/build.ts'
import type * as Extension from '../../../packages/vscode/src/index.ts'
import { figure, section } from '../harness/markdown.ts'
import { median } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const BARCODES = 200
const KEYSTROKES = 31

/** A third each of Code 128 tags, EAN-13 fences and QR fences, each with a heading and a sentence. */
function entry(index: number): string {
  const barcode = [
    `<Barcode value="BIN-${index}" />`,
    `\`\`\`barcode ean13 check=add\n${400_638_130_000 + index}\n\`\`\``,
    `\`\`\`barcode qr\nhttps://example.com/products/${index}\n\`\`\``,
  ][index % 3]
  return `## Product ${index}\n\nScan this at the **shelf**, and count what is left.\n\n${barcode}\n\n`
}

export async function measure(): Promise<string> {
  const folder = workspace()
  await buildExtension(join(folder, 'extension'))
  const { checkDocument }: typeof Extension = createRequire(import.meta.url)(
    join(folder, 'extension/dist/index.js'),
  )
  const body = Array.from({ length: BARCODES - 1 }, (_, index) => entry(index)).join('')
  const rows = [false, true].map((isMdx) => {
    const samples = Array.from({ length: 1 + KEYSTROKES }, (_, keystroke) => {
      const digit = keystroke % 10
      const text = `${body}<Barcode type="ean13" value="400638133393${digit}" />\n`
      const start = performance.now()
      const { diagnostics } = checkDocument({
        file: join(folder, 'a.md'),
        text,
        isMdx,
        folders: [folder],
      })
      const time = performance.now() - start
      if (diagnostics.length !== (digit === 1 ? 0 : 1))
        throw new Error(`The check found ${JSON.stringify(diagnostics.slice(0, 2))}`)
      return time
    })
    const [first, ...later] = samples
    return [isMdx ? 'MDX' : 'Markdown', ...[median(later), Math.max(...later), first].map(figure)]
  })
  return section(
    'Editor',
    `Milliseconds to check a document of ${BARCODES} barcodes, over ${KEYSTROKES} keystrokes.`,
    ['Document', 'Median', 'Slowest', 'On opening'],
    rows,
  )
}
