// Each barcode becomes a constant in the component's script, and `{@html name}` in its markup. So
// neither mdsvex nor Svelte ever reads a character of it as syntax.
import { join, resolve } from 'node:path'
import { badSetUp, type Config, type Source } from '@quietzone/compile'
import { assetFiles } from '@quietzone/core/assets'
import { savedText, writeIfChanged, type Emit } from '@quietzone/project'
import { Finder, type Found } from './find.ts'
import { pageOf } from './routes.ts'

export interface Processed {
  code: string
  dependencies: string[]
}

/** Files wait here for Vite, which bundles what the component imports. */
const CACHE = 'node_modules/.cache/quietzone'
/** Stands on both sides of an import's name in HTML. No text of a document holds it. */
const MARK = '\0'
const NOTHING = 'quietzoneNothing'
const ORDER_FAULT = 'mdsvex has already compiled this file. In preprocess, put barcode() before it.'

const quoted = (text: string): string => JSON.stringify(text).replaceAll('<', String.raw`\u003c`)
const specifier = (path: string): string => quoted(path.replaceAll('\\', '/'))

/** A copy of the stylesheet whose fonts Vite emits as files, small as they are. */
function writeStylesheet(): string {
  const folder = resolve(CACHE)
  for (const [name, bytes] of assetFiles()) {
    const css = name.endsWith('.css') && String(bytes).replace(/\.woff2?(?=\))/g, '$&?no-inline')
    writeIfChanged(folder, name, css ? Buffer.from(css) : bytes)
  }
  return join(folder, 'quietzone.css')
}

function expression(html: string): string {
  const pieces = html.split(MARK).map((piece, index) => (index % 2 ? piece : quoted(piece)))
  return pieces.join(' + ')
}

/** mdsvex takes `{@html}` for a block if it begins one, and otherwise for a paragraph's text. */
function markdownSlot(slot: string, { start, isBlock }: Found, text: string): string {
  if (!isBlock) return `{${NOTHING}}${slot}`
  const margin = text.slice(text.lastIndexOf('\n', start - 1) + 1, start)
  return /^[\s>]*$/.test(margin) ? `\n${margin}${slot}` : slot
}

export function compileComponent({ file, text }: Source, config: Config): Processed | undefined {
  const isMarkdown = file !== undefined && !file.endsWith('.svelte')
  const isCompiled = (code: string): boolean => code.includes('<pre class="language-barcode')
  if (isMarkdown && isCompiled(text) && !isCompiled(savedText(file))) throw badSetUp(ORDER_FAULT)

  const script: string[] = []
  const emit: Emit = (path, bytes) => {
    const name = `quietzoneFile${script.length}`
    const saved = writeIfChanged(resolve(CACHE), path, bytes)
    script.push(`import ${name} from ${specifier(`${saved}?url&no-inline`)};`)
    return MARK + name + MARK
  }
  const page = pageOf(file)
  const finder = new Finder({ ...config, emit, pictures: 'emitted' }, { file, text, page })
  if (isMarkdown) finder.searchMarkdown()
  else finder.searchComponent()
  finder.finish()
  const { found, scriptStart } = finder
  if (found.length === 0) return undefined

  const css = finder.inlineStyles()
  if (css) found.at(-1)!.html += `<style>${css}</style>`
  if (config.styles === 'auto' && finder.needsStyles) {
    script.push(`import ${specifier(writeStylesheet())};`)
  }
  if (isMarkdown) script.push(`const ${NOTHING} = '';`)
  const edits = found.map((one, index) => {
    const name = `quietzoneHtml${index}`
    script.push(`const ${name} = ${expression(one.html)};`)
    const slot = `{@html ${name}}`
    return { ...one, code: isMarkdown ? markdownSlot(slot, one, text) : slot }
  })
  const declarations = script.join(' ')
  const at = scriptStart ?? text.length
  const added = scriptStart === undefined ? `\n\n<script>${declarations}</script>\n` : declarations
  let code = ''
  let done = 0
  for (const edit of [...edits, { start: at, end: at, code: added }].sort(
    (a, b) => a.start - b.start,
  )) {
    code += text.slice(done, edit.start) + edit.code
    done = edit.end
  }
  return { code: code + text.slice(done), dependencies: [...finder.files] }
}
