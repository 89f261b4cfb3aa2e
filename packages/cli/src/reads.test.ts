import { join } from 'node:path'
import { configure } from '@quietzone/compile'
import { findInput, readDocuments } from '@quietzone/cli/site'
import { ProjectFiles } from '@quietzone/project'
import { afterEach, expect, test, vi } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { offeredPdfs } from './offered-pdfs.ts'
import { pdfOf } from './pdf.ts'

afterEach(() => vi.restoreAllMocks())

const catalog = (options) => `\`\`\`barcode-catalog value=sku ${options}\n\`\`\`\n`
const ROWS = 'sku,name\nA,Tea\nB,\n'

function project(markdown) {
  const root = scratch({ 'a.md': markdown, 'a.csv': ROWS, 'b.csv': ROWS })
  const read = vi.spyOn(ProjectFiles.prototype, 'read')
  const reads = () => read.mock.calls.map(([path]) => path.slice(-5))
  return { input: findInput(join(root, 'a.md')), config: configure({ root }), reads }
}

test.each(['fill=name', 'fill=name stock=62x29mm'])(
  'a catalog with %s is read once for its page and its PDF',
  async (options) => {
    const { input, config, reads } = project(catalog(`src=a.csv pdf=a.pdf ${options}`))
    const pdfs = await offeredPdfs(input, config, {})
    const documents = await readDocuments(input, config, { pdfs })
    expect([...documents.linker.copies.keys()]).toEqual([expect.stringMatching(/a\.pdf$/)])
    expect(reads()).toEqual(['a.csv'])
  },
)

test('a catalog is read once if Chrome has to print it', async () => {
  // Chrome cannot add bleed, so the work stops when the page for it is made.
  const markdown = `<style>p{color:red}</style>\n\n${catalog('src=a.csv bleed=3mm')}`
  const { input, config, reads } = project(markdown)
  const stop = ({ diagnostics }) => {
    throw new Error(diagnostics[0].code)
  }
  await expect(pdfOf(input, config, {}, stop)).rejects.toThrow('through-browser')
  expect(reads()).toEqual(['a.csv'])
})

test('each catalog is read once if a later one names the paper', async () => {
  const { input, config, reads } = project(catalog('src=a.csv') + catalog('src=b.csv paper=A5'))
  await pdfOf(input, config, {}, ({ errors }) => expect(errors).toBe(0))
  expect(reads()).toEqual(['a.csv', 'b.csv'])
})
