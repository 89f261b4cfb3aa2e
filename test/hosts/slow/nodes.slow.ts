// The command and a plugin at the ends of the range in `engines`, and just outside it.
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { rasterise } from '../../support/pdf.ts'
import { scratch } from '../../support/scratch.ts'
import { site } from '../../support/site.ts'
import { scanPage } from '../../support/visit.ts'
import { scan } from '../../support/zxing.ts'
import { onPage } from '../checks.ts'

const CLI = join(process.env.QUIETZONE_HOSTS, 'node_modules/quietzone/dist/cli.js')
const FILES = {
  'a.md': '~~~barcode-catalog src=a.yaml\n{price:EUR} <Barcode value="{sku}" />\n~~~\n',
  'a.yaml': '- { sku: ROW-1, price: 4.5 }\n',
  'plugin.js': `import { readFileSync, writeFileSync } from 'node:fs'
    import markdownIt from 'markdown-it'
    import barcodes from 'quietzone/markdown-it'
    const md = markdownIt({ html: true }).use(barcodes, { styles: 'inline' })
    writeFileSync('index.html', '<link rel="icon" href="data:,">' + md.render(readFileSync('a.md', 'utf8')))`,
}

function nodeOf(version: string, cwd: string) {
  const folder = scratch({ 'package.json': '{}' })
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error']
  execFileSync('npm', ['install', ...flags, `node@${version}`], { cwd: folder })
  const node = join(folder, 'node_modules/node/bin/node')
  return (...args: string[]) => spawnSync(node, args, { cwd, encoding: 'utf8' })
}

test.each(['20.19.0', '22.12.0', '26.15.1'])(
  'on Node %s, the command and a plugin make a catalog that scans, with no warning',
  async (version) => {
    const folder = site(FILES)
    const node = nodeOf(version, folder)
    expect(node(CLI, 'build', 'a.md', '--out', 'a.pdf')).toMatchObject({
      status: 0,
      stderr: 'Wrote a.pdf.\n',
    })
    const [page] = rasterise(readFileSync(join(folder, 'a.pdf')))
    expect(await scan(page)).toMatchObject([{ text: 'ROW-1' }])
    expect(node('plugin.js')).toMatchObject({ status: 0, stderr: '' })
    await onPage(folder, '', async (tab) => expect(await scanPage(tab)).toEqual(['ROW-1']))
  },
)

test.each(['18.20.8', '20.18.3', '22.11.0'])(
  'on Node %s, the command says what it needs',
  (version) => {
    const { status, stderr } = nodeOf(version, site(FILES))(CLI, 'build', 'a.md')
    expect(stderr).toMatch(new RegExp(`^Quietzone needs Node .* This is Node ${version}\\..*\n$`))
    expect(status).toBe(1)
  },
)
