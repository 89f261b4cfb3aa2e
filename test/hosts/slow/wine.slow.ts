// The commands, Vite and Astro on Node for Windows, under Wine.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, test } from 'vitest'
import { manualCommands, wordsOf } from '../../support/manual.ts'
import { rasterise } from '../../support/pdf.ts'
import { ROOT, scratch, snapshot, writeFiles } from '../../support/scratch.ts'
import { scan } from '../../support/zxing.ts'
import { cmd, PROJECT, setUpWine } from './wine.ts'

beforeAll(setUpWine)

const ITEMS = {
  'items.csv': 'sku,name,photo\r\nA-1,Tea,photos\\A-1.webp\r\nB-2,Jam,photos\\B-2.webp\r\n',
}
const LABELS = 'quietzone labels items.csv --value sku --stock 50x25mm'
const catalog = (options) => `\`\`\`barcode-catalog value=sku ${options}\r\n\`\`\`\r\n`
const project = (files = {}) => scratch(files, PROJECT)

function succeed(cwd, line) {
  const { status, output } = cmd(cwd, line)
  expect(status, `${line}\n${output}`).toBe(0)
  return output
}

function onLinux(cwd, line) {
  const cli = join(process.env.QUIETZONE_HOSTS, 'node_modules/quietzone/dist/cli.js')
  execFileSync(process.execPath, [cli, ...wordsOf(line).slice(1)], { cwd, stdio: 'pipe' })
}

const pagesOf = (folder, pdf) => rasterise(readFileSync(join(folder, pdf)), 200)

async function scanned(folder, pdf) {
  const found = await Promise.all(pagesOf(folder, pdf).map((page) => scan(page)))
  return found
    .flat()
    .map(({ text }) => text)
    .sort()
}

async function photos() {
  const create = { width: 900, height: 600, channels: 3, background: '#c33' }
  const noise = { type: 'gaussian', mean: 128, sigma: 30 }
  const photo = await sharp({ create: { ...create, noise } })
    .webp()
    .toBuffer()
  return { 'photos/A-1.webp': photo, 'photos/B-2.webp': photo }
}

describe('the command', () => {
  test('makes the same files of the manual’s labels and barcodes as on Linux', () => {
    const lines = manualCommands()
      .map((line) => line.replace(/^npx /, ''))
      .filter((line) => /^quietzone (encode \w+ |labels (items|products|sale).csv )/.test(line))
      .filter((line) => !line.includes('--watch'))
    expect(lines.length).toBeGreaterThan(10)
    const rows = 'sku,name,price,sale,kg,plu,gtin\nA-1,Tea,4.50,3.90,0.5,12,4006381333931\n'
    const files = { 'items.csv': rows, 'products.csv': rows, 'sale.csv': rows }
    for (const line of lines) {
      const [windows, linux] = [project(files), scratch(files)]
      succeed(windows, line)
      onLinux(linux, line)
      expect(snapshot(windows), line).toEqual(snapshot(linux))
    }
  })

  test('prints the example catalog as on Linux', () => {
    const [windows, linux] = [project(), scratch()]
    for (const folder of [windows, linux])
      cpSync(join(ROOT, 'examples/catalog'), folder, { recursive: true })
    const line = 'quietzone build catalog.md --out catalog.pdf'
    succeed(windows, line)
    onLinux(linux, line)
    const [ours, theirs] = [windows, linux].map((one) => Buffer.concat(pagesOf(one, 'catalog.pdf')))
    expect(ours.equals(theirs)).toBe(true)
  })

  test('writes a file for each row, after a backslash', async () => {
    const folder = project(ITEMS)
    succeed(folder, String.raw`${LABELS} --out o\{sku}.pdf`)
    expect(Object.keys(snapshot(folder))).toEqual(['items.csv', 'o/A-1.pdf', 'o/B-2.pdf'])
    expect(await scanned(folder, 'o/B-2.pdf')).toEqual(['B-2'])
  })

  test("writes into a drive's root", async () => {
    succeed(project(ITEMS), String.raw`${LABELS} --out C:\root.pdf`)
    expect(await scanned(PROJECT, '../root.pdf')).toEqual(['A-1', 'B-2'])
  })

  test.each([
    ["--out 'o/{sku}.pdf'", 'Use double ones'],
    ["--title '{name} {sku}'", 'Use double ones: "{name} {sku}"'],
    ['--out at-12:30.pdf', 'Windows allows none of'],
    [String.raw`--out Q:\labels.pdf`, 'there is no such drive'],
  ])('refuses %s, and writes nothing', (flags, cause) => {
    const folder = project(ITEMS)
    const { status, output } = cmd(folder, `${LABELS} ${flags}`)
    expect(output).toContain(cause)
    expect(status).not.toBe(0)
    expect(snapshot(folder)).toEqual(ITEMS)
  })

  test('leaves every file as it was when a viewer holds one open', () => {
    const viewer = `const UV_FS_O_EXLOCK = 0x10000000
      fs.openSync('B-2.pdf', UV_FS_O_EXLOCK)
      child_process.spawnSync('${LABELS} --out {sku}.pdf', { shell: true, stdio: 'inherit' })`
    const files = {
      ...ITEMS,
      'A-1.pdf': 'old',
      'B-2.pdf': 'old',
      'viewer.js': `import child_process from 'child_process'\nimport fs from 'fs'\n${viewer}`,
    }
    const folder = project(files)
    expect(cmd(folder, 'node viewer.js').output).toContain(
      'B-2.pdf cannot be written: another program has it open. Close it there',
    )
    expect(snapshot(folder)).toEqual(files)
  })

  test('expands a pattern, and reads a path with backslashes from a fence', () => {
    const page = catalog(String.raw`src=..\..\items.csv`)
    const folder = project({ ...ITEMS, 'docs/a/one.md': page, 'docs/a/TWO.MD': page })
    expect(succeed(folder, String.raw`quietzone check docs\a\*.md`)).toContain(
      '2 files: all is well',
    )
  })

  test('builds a site and a README as on Linux', async () => {
    const files = {
      ...ITEMS,
      'docs/a1.md': '# One\r\n\r\n<Barcode value="A" /> [two](a/b.md)\r\n',
      'docs/a/b.md': `# Two\r\n\r\n${catalog('src=../../items.csv')}`,
    }
    const [windows, linux] = [project(files), scratch(files)]
    for (const flags of [
      'docs --out site',
      'docs --out all.html',
      'docs/a1.md --out o/README.md',
    ]) {
      succeed(windows, `quietzone build ${flags.replaceAll('/', '\\')}`)
      onLinux(linux, `quietzone build ${flags}`)
    }
    expect(snapshot(windows)).toEqual(snapshot(linux))
  })

  test('prints photos with sharp, by any kind of path', async () => {
    const folder = project({ ...ITEMS, ...(await photos()) })
    const whole = `C:\\Mein Büro\\${folder.split('/').at(-1)}\\photos\\{sku}.webp`
    const images = ['photo', String.raw`photos\{sku}.webp`, `"${whole}"`]
    writeFiles(folder, {
      'a.md': images.map((one) => catalog(`src=items.csv image=${one}`)).join('\r\n'),
    })
    succeed(folder, 'quietzone build a.md --out a.pdf --strict')
    expect(readFileSync(join(folder, 'a.pdf'), 'latin1')).toContain('/DCTDecode')
    expect(new Set(await scanned(folder, 'a.pdf'))).toEqual(new Set(['A-1', 'B-2']))
  })
})

test('Vite builds a page with a barcode, and a catalog with photos', async () => {
  const folder = project({
    ...ITEMS,
    ...(await photos()),
    'vite.config.js':
      "import barcode from 'quietzone/vite'\nexport default { plugins: [barcode()] }",
    'index.html': '<Barcode value="A-0" /><script type="module" src="./main.js"></script>',
    'main.js': "import html from './shop.md'\ndocument.body.innerHTML += html",
    'shop.md': catalog('src=items.csv image=photo'),
  })
  succeed(folder, 'vite build')
  const built = snapshot(join(folder, 'dist'))
  expect(built['index.html']).toContain('aria-label="Code 128: A-0"')
  expect(Object.values(built).join()).toContain('Code 128: B-2')
  expect(Object.keys(built).join()).toMatch(/quietzone-bars.*\.woff2/)
  expect(Object.keys(built).join()).toContain('.webp')
})

test('Astro builds the example, and a page that knows its address', async () => {
  const folder = project({
    'src/pages/a/own.md': '<Barcode type="qr" value="{page.url}" />\r\n',
  })
  for (const name of ['src', 'public', 'astro.config.mjs'])
    cpSync(join(ROOT, 'examples/astro', name), join(folder, name), { recursive: true })
  succeed(folder, 'astro build')
  const dist = join(folder, 'dist')
  expect(readFileSync(join(dist, 'a/own/index.html'), 'utf8')).toContain(
    'https://example.com/a/own/',
  )
  expect(await scanned(dist, 'catalog.pdf')).not.toEqual([])
})
