import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import {
  build,
  devServer,
  expectHashedFonts,
  faultsIn,
  listFiles,
  manualSample,
  read,
  run,
  site,
} from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import {
  comesToFail,
  comesToShow,
  followsFolder,
  onPage,
  onUrl,
  printsSheet,
  scanDownload,
  showsPictures,
  showsShared,
} from './checks.ts'
import { documents, FAULTS, HTML_PAGE, HTML_VALUES, PICTURE, SHARED } from './fixtures/document.ts'
import { folderPage, picturePage, SHEET } from './fixtures/page.ts'

function configuration(plugins: string, { imports = '', base = '/', input = ['index.html'] } = {}) {
  const settings = JSON.stringify({ base, build: { rollupOptions: { input } } })
  return {
    'vite.config.js': `import barcode from 'quietzone/vite'
      ${imports}
      export default { plugins: [${plugins}], ...${settings} }`,
  }
}

const withScript = (script: string) =>
  `<!doctype html><meta charset="utf-8"><body><script type="module">${script}</script></body>`
const showing = (specifier: string) =>
  withScript(`import html from '${specifier}'; document.body.innerHTML = html`)

const SAMPLE = "new URL('./shared.md', import.meta.url), import.meta.env.MODE, process.env.NODE_ENV"
const PLAIN_PAGE = '<!doctype html><p>A barcode<!-- <Barcode value="A" /> --></p>\r\n'

describe.each(['./', '/shop/'])('Vite with the base %s', (base) => {
  const pages = {
    'deep/index.html': HTML_PAGE,
    'deep/wide.html': Buffer.from(`\ufeff${HTML_PAGE}`, 'utf16le'),
    'variables.html':
      '<!doctype html><title>%MODE%</title><Barcode value="%MODE% $& $1" /> <Barcode value="%MODE%" literal /> <Barcode value="%VITE_NONE%" />',
    'own/index.html':
      '<!doctype html><Barcode type="qr" value="{page.url}" /> <barcode type=qr value=https://example.com/>',
    'labels.html': showing('./docs/labels.md'),
    'photos.html': showing('./docs/photos.md'),
    'plain.html': PLAIN_PAGE,
    'markdown.html': showing('./docs/shared.md'),
    'faulty.html': showing('./docs/faulty.md'),
    'virtual.html': showing('virtual:barcode?type=qr&value=https://example.com/a%2Bb%26c.css'),
    'saved.html': withScript(`
      import clean from './docs/shared.md'
      import windows from './docs/windows.md'
      import wide from './docs/wide.md'
      import raw from './docs/shared.md?raw'
      import sample from './docs/sample.md'
      window.found = { clean, windows, wide, raw, sample }`),
  }
  let dist, log
  const open = (path, check) => onPage(dist, path, check, '/shop/')

  beforeAll(async () => {
    const folder = site({
      ...configuration("barcode({ onError: 'warn', site: 'https://example.com/shop' })", {
        base,
        input: Object.keys(pages),
      }),
      ...pages,
      ...picturePage('docs/photos.md'),
      ...documents('docs/'),
      'docs/labels.md':
        '~~~barcode-catalog range=7..8 stock=50x25mm pdf=labels.pdf\n~~~\n\n~~~barcode-catalog src=items.csv pdf=cards.pdf\n![]({photo}) <Barcode value="{sku}" />\n~~~\n',
      'docs/sample.md': `# Code\n\n${SAMPLE}`,
      'docs/wide.md': Buffer.from(`\ufeff${SHARED}`, 'utf16le'),
    })
    log = await build(folder, ['vite', 'build'])
    dist = join(folder, 'dist')
  })

  test("draws an entry's own address, and an unquoted one", () =>
    open('own/', async (page) => {
      expect(await scanPage(page)).toEqual([
        'https://example.com/shop/own/',
        'https://example.com/',
      ])
    }))

  test('emits the PDFs of labels and of cards', () =>
    open('labels.html', async (page) => {
      await page.waitForSelector('.qz-download')
      expect(await scanDownload(page, 'labels.pdf')).toEqual(['7', '8'])
      expect(await scanDownload(page, 'cards.pdf')).toEqual(['CAT-001', 'CAT-002'])
      expect(faultsIn(log, 'labels.md')).toEqual([])
    }))

  test('draws the tags of an HTML entry, with hashed fonts and no script', async () => {
    await open('deep/', async (page) => expect(await scanPage(page)).toEqual(HTML_VALUES))
    expect(read(dist, 'deep/index.html')).not.toContain('<script')
    expectHashedFonts(dist)
  })

  test('builds a UTF-16 entry as the clean one', () => {
    expect(read(dist, 'deep/wide.html')).toBe(read(dist, 'deep/index.html'))
  })

  test('fills in a variable in both bars and text, and refuses one that is not set', () =>
    open('variables.html', async (page) => {
      expect(await scanPage(page)).toEqual(['production $& $1', '%MODE%'])
      expect(await page.$eval('.qz', (barcode) => barcode.textContent)).toBe('production $& $1')
      expect(log).toMatch(/variables.html:1:\d+: error: %VITE_NONE% is not.*\[placeholder\]/)
      expect(await page.title()).toBe('production')
    }))

  test('shows public pictures under the base, and gives the row of a missing one', async () => {
    await open('photos.html', (page) => showsPictures(page, [1, 1, base === './' ? 400 : 'scaled']))
    expect(log).toMatch(/photos.csv, row 4, column photo: The picture "gren.png" was not found/)
  })

  test('imports Markdown as HTML', () => open('markdown.html', showsShared))

  test('imports CRLF, a byte-order mark and UTF-16 alike, and leaves ?raw alone', () =>
    open('saved.html', async (page) => {
      const { clean, windows, wide, raw } = await page.evaluate('found')
      expect(windows.replaceAll('\r', '')).toBe(clean)
      expect(wide).toBe(clean)
      expect(raw).toBe(SHARED)
    }))

  test('does not take a code sample for JavaScript', () =>
    open('saved.html', async (page) => {
      expect(await page.evaluate('found.sample')).toContain(SAMPLE)
    }))

  test('imports one barcode', () =>
    open('virtual.html', async (page) => {
      expect(await scanPage(page)).toEqual(['https://example.com/a+b&c.css'])
    }))

  test('reports every fault', () => expect(faultsIn(log, 'faulty.md')).toEqual(FAULTS))

  test('leaves a page without barcodes as it is', () => {
    expect(read(dist, 'plain.html')).toBe(PLAIN_PAGE)
  })
})

describe('Vite', () => {
  test('without Chrome, makes a PDF of cards, but not one with CSS of its own', async () => {
    const withoutChrome = (plugin: string) =>
      configuration(plugin, { imports: "process.env.CHROME_PATH = 'no-such-chrome'" })
    const folder = site({
      ...withoutChrome('barcode()'),
      'index.html': showing('./cards.md'),
      'cards.md':
        '~~~barcode-catalog range=1..2 pdf=styled.pdf\n<b style="color:red">{value}</b>\n' +
        '<Barcode value="{value}" />\n~~~\n\n~~~barcode-catalog range=1..2 pdf=plain.pdf\n~~~\n',
    })
    const { ok, log } = await run(folder, ['vite', 'build'])
    expect([ok, faultsIn(log, 'cards.md')]).toEqual([false, ['1:1 missing-pdf']])
    writeFiles(folder, withoutChrome("barcode({ accept: 'missing-pdf' })"))
    await build(folder, ['vite', 'build'])
    const files = listFiles(join(folder, 'dist'))
    expect(files.filter((file) => file.endsWith('.pdf'))).toEqual([
      expect.stringContaining('plain'),
    ])
    const script = read(
      folder,
      'dist',
      files.find((file) => file.endsWith('.js')),
    )
    expect(script).toContain('plain.pdf')
    expect(script).not.toContain('styled.pdf')
  })

  test('makes one self-contained file with styles: inline', async () => {
    const folder = site({
      ...configuration("barcode({ styles: 'inline' })"),
      'index.html': HTML_PAGE,
    })
    await build(folder, ['vite', 'build'])
    expect(listFiles(join(folder, 'dist'))).toEqual(['index.html'])
    await onPage(join(folder, 'dist'), '', async (page) => {
      expect(await scanPage(page)).toEqual(HTML_VALUES)
    })
  })

  test.each([
    [
      'index.html',
      { 'index.html': '<p>\n  <Barcode type="ean13" value="1"> <Barcode value=a/>' },
      ['2:3 invalid-length', '2:36 stray-character'],
    ],
    [
      'main.js',
      {
        'index.html': withScript("import './main.js'"),
        'main.js': "\nimport html from 'virtual:barcode?value=A+B'\nconsole.log(html)",
      },
      ['2:19 invalid-syntax'],
    ],
    [
      'address.js',
      {
        'index.html': withScript("import './address.js'"),
        'address.js': "import html from 'virtual:barcode?value=/p?a=1&id=5'\nconsole.log(html)",
      },
      ['1:19 invalid-syntax'],
    ],
  ])('fails the build at the faults of %s', async (name, files, faults) => {
    const { ok, log } = await run(site({ ...configuration('barcode()'), ...files }), [
      'vite',
      'build',
    ])
    expect(ok).toBe(false)
    expect(faultsIn(log, name)).toEqual(faults)
  })
})

describe("a sheet of labels in an app's own layout", () => {
  const LAYOUTS = {
    "create-vite's":
      '#root{width:1126px;max-width:100%;margin:0 auto;text-align:center;border-inline:1px solid;' +
      'min-height:100svh;display:flex;flex-direction:column;box-sizing:border-box}',
    grid: 'body{min-width:1280px;padding:2rem}#root{display:grid;grid:auto/300px 900px;border:9px solid}',
    'wide menu': 'nav{width:1400px;padding:1rem}main{width:60rem;position:relative;left:3rem}',
    scrolling: 'html,body{height:100%;overflow:hidden}#root{position:fixed;inset:0;overflow:auto}',
    centred: '#root{position:absolute;left:50%;width:1000px;transform:translateX(-50%)}',
  }
  const pages = Object.keys(LAYOUTS).map((name, index) => [name, `${index}.html`])
  let dist

  beforeAll(async () => {
    const app = (css: string) => `<!doctype html><style>${css}</style>
      <div id="root"><nav>Menu</nav><main></main></div>
      <script type="module">
        import html from './sheet.md'
        document.querySelector('main').innerHTML = html
      </script>`
    const folder = site({
      ...configuration('barcode()', { input: pages.map(([, page]) => page) }),
      ...Object.fromEntries(pages.map(([name, page]) => [page, app(LAYOUTS[name])])),
      'sheet.md': SHEET,
    })
    await build(folder, ['vite', 'build'])
    dist = join(folder, 'dist')
  })

  test.each(pages)('prints in place: %s', (_, page) => onPage(dist, page, printsSheet))
})

describe('MDX and Vue Markdown in Vite', () => {
  const recipe = manualSample('MDX and Vue Markdown').replace(
    'remarkPlugins: [',
    "jsxImportSource: 'vue', elementAttributeNameCase: 'html', $&frontmatter, gfm, ",
  )
  const project = (config: string, files) =>
    site({
      'vite.config.js': `import frontmatter from 'remark-frontmatter'
        import gfm from 'remark-gfm'
        ${config}`,
      ...files,
      ...Object.fromEntries(
        ['mdx', 'md'].map((type) => [
          `${type}.html`,
          withScript(`import { createApp } from 'vue'
            import Page from './docs/page.${type}'
            createApp(Page).mount('body')`),
        ]),
      ),
    })
  const building = (config: string) =>
    config.replace('plugins:', "build: { rollupOptions: { input: ['mdx.html', 'md.html'] } }, $&")

  test("draws with the manual's recipe", async () => {
    const folder = project(building(recipe), {
      ...documents('docs/'),
      'public/dot.png': PICTURE,
      'docs/page.mdx': SHARED,
      'docs/page.md': SHARED,
    })
    expect(await build(folder, ['vite', 'build'])).not.toContain('[quietzone]')
    for (const path of ['mdx.html', 'md.html'])
      await onPage(join(folder, 'dist'), path, showsShared)
  })

  test.each([
    ['page.mdx', '# A\n\n<Barcode value="A" />\n', /page.mdx:3:1: error: .*quietzone\/remark/],
    ['page.md', '~~~barcode\nA\n~~~\n', /page.md:1:1: error: .*quietzone\/markdown-it/],
  ])('fails at %s without it', async (name, text, error) => {
    const folder = project(building(recipe).replace(/(remark|markdownIt)Barcodes\]/g, ']'), {
      'docs/page.mdx': '# A\n',
      'docs/page.md': '# A\n',
      [`docs/${name}`]: text,
    })
    const log = expect.stringMatching(error)
    expect(await run(folder, ['vite', 'build'])).toMatchObject({ ok: false, log })
  })

  test.each(['mdx', 'md'])('follows a folder of rows from a .%s file', async (type) => {
    const folder = project(recipe, folderPage(`docs/page.${type}`))
    const server = await devServer(folder, 'vite')
    onTestFinished(server.close)
    await onUrl(`${server.url}${type}.html`, (tab) => followsFolder(tab, join(folder, 'docs')))
  })
})

describe('the Vite dev server', () => {
  const entry = (value) => `<!doctype html>\n<Barcode type="code39" value="${value}" />`
  let folder, server

  beforeAll(async () => {
    folder = site({
      ...configuration('barcode()', { base: '/shop/' }),
      'index.html': entry('FIRST'),
      ...folderPage('folder.md'),
      'folder.html': showing('./folder.md'),
      'items.html': showing('./items.md'),
      'items.md': '```barcode-catalog src=items.csv value=sku\n```',
      'items.csv': 'sku\nROW-1\n',
      'virtual.html': showing('virtual:barcode?type=ean13&value=4006381333931'),
    })
    server = await devServer(folder, 'vite')
    return server.close
  })

  test.each([
    ['', 'index.html', entry, 'FIRST', /index\.html:2:1: error: Code 39/],
    ['items.html', 'items.csv', (value) => `sku\n${value}\n`, 'ROW-1', /items\.csv, row 2/],
  ])('on /%s, shows an error in %s and recovers', (path, file, text, first, error) =>
    onUrl(`${server.url}shop/${path}`, async (tab, problems) => {
      await comesToShow(tab, [first])
      expect(problems.filter((problem) => /quietzone|style/.test(problem))).toEqual([])
      writeFiles(folder, { [file]: text('Склад') })
      await comesToFail(tab, error)
      writeFiles(folder, { [file]: text('FIXED') })
      await comesToShow(tab, ['FIXED'])
    }),
  )

  test('follows a folder of rows', () =>
    onUrl(`${server.url}shop/folder.html`, (tab) => followsFolder(tab, folder)))

  test('serves one barcode', () =>
    onUrl(`${server.url}shop/virtual.html`, (tab) => comesToShow(tab, ['4006381333931'])))
})
