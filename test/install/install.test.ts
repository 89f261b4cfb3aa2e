// Installs the package as an outsider would: in an empty folder, with npm, on the oldest Node.
import { execFile } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { rasterise } from '../support/pdf.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { scan } from '../support/zxing.ts'

const PROJECT = {
  'package.json': '{ "private": true, "type": "module" }',
  'docs/a.md':
    '# Shelf\n\n```barcode ean13\n400638133393\n```\n\n```barcode-catalog src=a.csv value=sku\n```\n',
  'docs/a.csv': 'sku\nBIN-7\n',
  'items.csv': 'sku,name\nA-1,Tea\n',
  'remark.js': `
    import { unified } from 'unified'
    import parse from 'remark-parse'
    import rehype from 'remark-rehype'
    import stringify from 'rehype-stringify'
    import barcode from 'quietzone/remark'
    import { writeFileSync } from 'node:fs'
    const processor = unified().use(parse).use(barcode, { styles: 'inline' }).use(rehype).use(stringify)
    writeFileSync('remark.html', String(processor.processSync('Scan <Barcode type="qr" value="hello" />')))`,
}

let env
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })

/** A repository with the working tree's files, so that uncommitted work is tested too. */
async function repository() {
  const folder = scratch()
  const { stdout } = await run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of stdout.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file))
  }
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  await run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Test',
  )
  return folder
}

let tarball
beforeAll(async () => {
  // Nothing of this checkout or of the package manager that runs the tests may help the install.
  const outside = process.env.PATH.split(delimiter).filter((folder) => !/node_modules/.test(folder))
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_(PATH|ENV))/i.test(name),
  )
  env = {
    ...Object.fromEntries(inherited),
    PATH: outside.join(delimiter),
    CHROME_PATH: 'no-browser-is-installed',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  }
  const runtime = scratch({ 'package.json': '{}' })
  await run(runtime, 'npm', 'install', 'node@20.19')
  env.PATH = [join(runtime, 'node_modules/node/bin'), ...outside].join(delimiter)
  expect((await run(runtime, 'node', '--version')).stdout).toMatch(/^v20\.19\./)

  // The script that builds before a pack is the one that the install from git runs.
  const packed = scratch()
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', packed)
  tarball = join(
    packed,
    readdirSync(packed).find((name) => name.endsWith('.tgz')),
  )
}, 480_000)

test.each([
  ['the tarball', () => tarball],
  ['git', async () => `git+${pathToFileURL(await repository())}`],
])(
  'installed from %s, the commands and the remark plugin make pages, and with no browser PDFs, that scan',
  async (_, source) => {
    const project = scratch(PROJECT)
    const { stdout, stderr } = await run(project, 'npm', 'install', await source())
    expect(stdout + stderr).not.toMatch(/warn.*script/i)
    const [kilobytes] = (
      await run(project, 'du', '-sk', '--apparent-size', 'node_modules')
    ).stdout.split('\t')
    expect(kilobytes * 1024).toBeLessThanOrEqual(20_000_000)

    const quietzone = (call) => run(project, 'npx', '--no', 'quietzone', ...call.split(' '))
    const printed = async (file) => {
      const [page] = rasterise(readFileSync(join(project, file)))
      return (await scan(page)).map(({ text }) => text).sort()
    }
    await quietzone('labels items.csv --value sku --title name --stock avery-l7160')
    expect(await printed('labels.pdf')).toEqual(['A-1'])
    await quietzone('build docs --out docs.pdf')
    expect(await printed('docs.pdf')).toEqual(['4006381333931', 'BIN-7'])
    await expect(quietzone('encode maxicode A')).rejects.toThrow('npm install bwip-js')

    await quietzone('build docs --out site')
    await run(
      project,
      'npm',
      'install',
      'unified',
      'remark-parse',
      'remark-rehype',
      'rehype-stringify',
    )
    await run(project, 'node', 'remark.js')

    await using browser = await launch()
    const page = await browser.newPage()
    const read = async (file) => {
      await page.goto(pathToFileURL(join(project, file)).href)
      await page.evaluate(() => document.fonts.ready.then(() => {}))
      return (await scan(await page.screenshot({ fullPage: true }))).map(({ text }) => text).sort()
    }
    expect(await read('site/a.html')).toEqual(['4006381333931', 'BIN-7'])
    expect(await read('remark.html')).toEqual(['hello'])
  },
  480_000,
)

describe('the package', () => {
  const tool = (name, ...args) =>
    promisify(execFile)(join(ROOT, 'test/node_modules/.bin', name), args)

  test('passes publint', async () => {
    expect((await tool('publint', 'run', tarball, '--strict')).stdout).toContain('All good')
  })

  test('has types that resolve', async () => {
    const skipped = ['--exclude-entrypoints', 'style.css', 'astro/components']
    const { stdout } = await tool(
      'attw',
      tarball,
      '--profile',
      'esm-only',
      '--format',
      'ascii',
      ...skipped,
    )
    expect(stdout).toContain('quietzone/remark')
  })
})
