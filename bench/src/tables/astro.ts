import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { toHtml } from 'quietzone'
import { CASES } from '../cases.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { runCommand, type Usage } from '../harness/process.ts'
import { shareOfProfile } from '../harness/profile.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const PAGES = 1000
const PER_PAGE = 10
const ROUNDS = 5

const COLLECTION = `
import { defineCollection } from 'astro:content'
import { glob } from 'astro/loaders'
export const collections = {
  products: defineCollection({ loader: glob({ pattern: '*.md', base: 'src/products' }) }),
}`

const ROUTE = `---
import { getCollection, render } from 'astro:content'
export async function getStaticPaths() {
  const entries = await getCollection('products')
  return entries.map((entry) => ({ params: { id: entry.id }, props: { entry } }))
}
const { entry } = Astro.props
const { Content } = await render(entry)
---
<html lang="en">
  <head><meta charset="utf-8" /><title>{entry.data.title}</title></head>
  <body><Content /></body>
</html>`

interface Site {
  config: string
  /** What stands for a value in Markdown. */
  write(type: string, value: string, index: number): string
  /** What the built page has once for each value. */
  marker: string
}

const INLINE_CODE: Site = {
  config: "export default { cacheDir: '.astro/cache' }",
  write: (_, value, index) => (index % 2 === 0 ? `\`${value}\`` : `Scan \`${value}\``),
  marker: '<code>',
}

const BARCODES: Site = {
  config: `import barcode from 'quietzone/astro'
    export default { cacheDir: '.astro/cache', integrations: [barcode()] }`,
  write: (type, value, index) =>
    index % 2 === 0
      ? `\`\`\`barcode ${type}\n${value}\n\`\`\``
      : `Scan <Barcode type="${type}" value="${value}" />`,
  marker: 'role="img"',
}

/**
 * The least that any plugin must do: it has the same nodes visited, and swaps each barcode for
 * markup that Quietzone has made beforehand for a value of its type. The pages link the stylesheet.
 */
function controlSite(): Site {
  const markup = CASES.map(({ type, values }) => [type, toHtml(values(1)[0]!, { type })])
  const config = `
    const MARKUP = ${JSON.stringify(Object.fromEntries(markup))}
    const swap = () => ({
      name: 'control',
      code: ({ meta }) => ({ type: 'html', value: '<p>' + MARKUP[meta] + '</p>' }),
      html: ({ value }) => ({ type: 'html', value: MARKUP[value.split('"')[1]] }),
    })
    function setUp({ config, injectScript }) {
      config.markdown.processor.options.mdastPlugins.unshift(swap)
      injectScript('page-ssr', "import 'quietzone/style.css'")
    }
    export default {
      cacheDir: '.astro/cache',
      integrations: [{ name: 'control', hooks: { 'astro:config:setup': setUp } }],
    }`
  return { ...BARCODES, config }
}

function writeSite({ config, write }: Site): string {
  const files: Record<string, string> = {
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': config,
    'src/content.config.js': COLLECTION,
    'src/pages/[id].astro': ROUTE,
  }
  const values = CASES.map((item) => item.values(PAGES * PER_PAGE))
  for (let page = 0; page < PAGES; page++) {
    let text = `---\ntitle: Range ${page}\n---\n`
    for (let index = 0; index < PER_PAGE; index++) {
      const serial = page * PER_PAGE + index
      const kind = (page + index) % CASES.length
      const code = write(CASES[kind]!.type, values[kind]![serial]!, index)
      text += `\n## Product ${serial}\n\nA sentence about it, with **one** bold word.\n\n${code}\n`
    }
    files[`src/products/${page}.md`] = text
  }
  return workspace(files)
}

function trialOf(site: Site): () => Usage {
  const folder = writeSite(site)
  return () => {
    for (const cache of ['.astro', 'dist', 'node_modules']) {
      rmSync(join(folder, cache), { recursive: true, force: true })
    }
    const usage = runCommand('astro', ['build'], folder)
    const last = readFileSync(join(folder, `dist/${PAGES - 1}/index.html`), 'utf8')
    const found = last.split(site.marker).length - 1
    if (found !== PER_PAGE) throw new Error(`A built page has ${site.marker} ${found} times.`)
    return usage
  }
}

function ourShare(): number {
  const folder = writeSite(BARCODES)
  runCommand('astro', ['build'], folder, ['--cpu-prof', `--cpu-prof-dir=${folder}/profiles`])
  // Each thread writes a file, whose name ends in the thread's number and a count.
  const main = readdirSync(`${folder}/profiles`).find((name) => /\.0\.\d+\.cpuprofile$/.test(name))
  const dist = new URL('.', import.meta.resolve('quietzone/style.css'))
  return shareOfProfile(`${folder}/profiles/${main}`, dist.href)
}

export async function measure(): Promise<string> {
  const sites = [INLINE_CODE, controlSite(), BARCODES]
  const [plain, control, ours] = await interleave(ROUNDS, sites.map(trialOf))
  const row = (title: string, name: keyof Usage): string[] => [
    title,
    figure(plain![name]),
    figure(control![name]),
    figure(ours![name]),
    times(ours![name] / control![name]),
  ]
  const share = figure(100 * ourShare())
  return section(
    `A ${whole(PAGES)}-page Astro site`,
    `A content collection with ${PER_PAGE} barcodes a page, of all six types, half as fences and ` +
      `half as tags: the median of ${ROUNDS} builds without a cache. The control plugin ` +
      'encodes nothing, and swaps each barcode for ready-made markup of its type. Wall time ' +
      `is noisy for so small a ratio. In a profile of one build, our code and all that it calls is ${share}% ` +
      "of the main thread's work.",
    ['Build', 'With inline code', 'With the control', 'With barcodes', 'Ratio to the control'],
    [row('Seconds', 'seconds'), row('Processor seconds', 'cpuSeconds')],
  )
}
