// From saving a file under `quietzone dev` to the painted page.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { launch } from '../../../test/support/browser.ts'
import { section, whole } from '../harness/markdown.ts'
import { expectOnScreen } from '../harness/pages.ts'
import { median } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const EDITS = 11
const DOCUMENT = '```barcode-catalog src=items.csv value=sku title=name stock=avery-l7160\n```\n'

function sheet(edit: number): string {
  const rows = Array.from({ length: 21 }, (_, row) => `E${edit}-${row},Product number ${row}`)
  return ['sku,name', ...rows].join('\n')
}

export async function measure(): Promise<string> {
  const cwd = workspace({ 'labels.md': DOCUMENT, 'items.csv': sheet(0) })
  const script = fileURLToPath(
    new URL('dist/cli.js', import.meta.resolve('quietzone/package.json')),
  )
  const server = spawn(process.execPath, [script, 'dev', 'labels.md', '--port', '0'], { cwd })
  const browser = await launch()
  const samples: number[] = []
  try {
    const [said] = await once(server.stderr, 'data')
    const page = await browser.newPage()
    await page.goto(/http:\S+/.exec(String(said))![0])
    for (let edit = 1; edit <= EDITS; edit++) {
      const reloaded = page.waitForNavigation()
      const start = performance.now()
      writeFileSync(join(cwd, 'items.csv'), sheet(edit))
      await reloaded
      await page.evaluate(async () => {
        await document.fonts.ready
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      })
      samples.push(performance.now() - start)
      await expectOnScreen(page, [`E${edit}-0`])
    }
  } finally {
    server.kill()
    await browser.close()
  }
  const [usual, slowest] = [median(samples), Math.max(...samples)]
  return section(
    'Preview',
    `Milliseconds from saving the data of one sheet of 21 labels to the painted page, over ${EDITS} edits.`,
    ['Command', 'Median', 'Slowest'],
    [['`quietzone dev`', whole(usual), whole(slowest)]],
  )
}
