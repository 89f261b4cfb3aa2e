import { isAbsolute } from 'node:path'
import {
  Compilation,
  HTML,
  mentionsBarcodes,
  replaceTags,
  type Config,
  type Format,
  type PageFacts,
} from '@quietzone/compile'
import { stylesheetAddress } from '@quietzone/core/assets'
import {
  bindingOf,
  codeDepthChange,
  findComputed,
  locator,
  matchFence,
  type Point,
} from '@quietzone/core/markup'
import type { MarkdownIt, StateCore, Token } from 'markdown-it'
import { placeFinder } from './places.ts'
import { dropByteOrderMark, inlineTag, tagLines, type Found } from './syntax.ts'
import { VUE_TEMPLATE, withoutExpressions } from './vue.ts'

/** What a host that is built on markdown-it changes. */
export interface Host {
  /** For a host that compiles the page as a Vue template. */
  vueFormat?: Format<string>
  /** Has the last word on each element that takes the place of a fence or tag. */
  seal?(html: string): string
  /** What the host knows of the page that a document becomes. */
  page?(env: Env): PageFacts
}

export interface Env {
  path?: string
  /** VitePress's, where `path` is the rewritten one. */
  realPath?: string
  /** The path, as unplugin-vue-markdown has it. */
  id?: string
  relativePath?: string
  /** VuePress's. */
  filePathRelative?: string
  includes?: string[]
  /** As Eleventy has it. */
  page?: { url?: string | false; inputPath?: string }
  frontmatter?: object
}

interface Pass {
  compilation: Compilation<string>
  place(line: number, text: string): Point
  /** The lines of the source that a block covers. */
  linesOf(token: Token): string
  seal(html: string): string
  /** Whether a tag of this name is a component that the page's own script brings in. */
  isOwn(name: string): boolean
}

function drawFence(token: Token, opening: string, pass: Pass): void {
  const { compilation, place, seal } = pass
  const start = (): Point => place(token.map![0] + 1, token.markup)
  const match = matchFence(opening)
  if (!match) return compilation.otherFence(opening, start)
  const lines = pass.linesOf(token)
  const typed = lines.slice(lines.indexOf(token.markup))
  const fence = { info: match.info, body: token.content.replace(/\n$/, ''), typed, ...start() }
  const html = match.language === 'barcode' ? compilation.fence(fence) : compilation.catalog(fence)
  Object.assign(token, { type: 'barcode', info: '', content: `${seal(html)}\n` })
}

/** Each symbol becomes a token of its own, since a host such as Marp sanitises blocks of HTML. */
function drawInHtml(token: Token, firstLine: number, pass: Pass): Token[] {
  const html = token.content
  const locate = locator(html, { line: firstLine, column: 1 })
  pass.compilation.htmlBlock(html, locate)
  const piece = (content: string, type = token.type): Token =>
    Object.assign(Object.create(Object.getPrototypeOf(token)), token, { type, content })
  const pieces = replaceTags(
    html,
    locate,
    (text) => piece(text),
    (tag, { line }) => {
      const typed = html.slice(tag.start, tag.end)
      if (pass.isOwn(tag.name)) return piece(typed)
      return piece(pass.seal(pass.compilation.tag(tag, pass.place(line, typed))), 'barcode')
    },
  )
  if (pieces) return pieces
  token.content = pass.compilation.pageBreak(html) ?? html
  return [token]
}

function drawInline(inline: Token, firstLine: number, pass: Pass): void {
  const locate = locator(inline.content, { line: firstLine, column: 1 })
  let codeDepth = 0
  for (const token of inline.children ?? []) {
    if (token.type === 'html_inline') {
      codeDepth = Math.max(0, codeDepth + codeDepthChange(token.content))
    } else if (token.type === 'barcode_tag') {
      const { tag, offset } = token.meta as unknown as Found
      if (codeDepth > 0 || pass.isOwn(tag.name)) {
        token.type = 'html_inline'
      } else {
        const at = pass.place(locate(offset).line, token.content)
        token.type = 'barcode'
        token.content = pass.seal(pass.compilation.tag(tag, at))
      }
    }
  }
}

/** Under Vue, a barcode that is drawn as the page runs cannot take the frontmatter's defaults. */
function noteComputed(token: Token, line: number, script: string, pass: Pass): void {
  for (const { type, content } of token.children ?? [token]) {
    if (!type.startsWith('html_') && type !== 'barcode_tag') continue
    const locate = locator(content, { line, column: 1 })
    for (const { offset, names } of findComputed(content, script)) {
      pass.compilation.leftToComponent(names, locate(offset))
    }
  }
}

function pageOf({ page, frontmatter }: Env): PageFacts {
  const noPath = "Give it to markdown-it: md.render(text, { page: { url: '/guide/' } })."
  return { path: page?.url || undefined, data: frontmatter, noPath }
}

/** Under Eleventy, `env` is the page's data, where an id is anything. */
function vueFileOf({ id, page }: Env): string | undefined {
  return typeof id === 'string' && !page && isAbsolute(id) ? id.split('?')[0] : undefined
}

export function fileOf(env: Env): string | undefined {
  return env.realPath ?? env.path ?? env.page?.inputPath ?? vueFileOf(env)
}

/** Vue drops a `<style>` from a template, and HTML allows none inside a line. */
function stylesHtml(css: string, { inlineMode }: StateCore, env: Env): string {
  const isVue = vueFileOf(env) ?? env.relativePath ?? env.filePathRelative
  if (inlineMode || isVue) return `<link rel="stylesheet" href="${stylesheetAddress()}">`
  return `<style>${css}</style>\n`
}

function drawAll(state: StateCore, config: Config, host: Host): void {
  const env = (state.env ?? {}) as Env
  const vueFormat = host.vueFormat ?? (vueFileOf(env) ? VUE_TEMPLATE : undefined)
  const file = fileOf(env)
  const page = host.page?.(env) ?? pageOf(env)
  const compilation = new Compilation(config, vueFormat ?? HTML, { file, text: state.src, page })
  const script = state.tokens
    .filter(({ type, content }) => type === 'html_block' && content.startsWith('<script'))
    .map(({ content }) => content)
    .join('\n')
  const lines = state.src.split('\n')
  const pass: Pass = {
    compilation,
    place: placeFinder(lines),
    linesOf: ({ map }) => lines.slice(map![0], map![1]).join('\n'),
    seal: vueFormat ? withoutExpressions : (host.seal ?? String),
    isOwn: (name) => bindingOf(name, script) !== undefined,
  }
  let line = 1
  state.tokens = state.tokens.flatMap((token) => {
    // A table cell has no lines of its own, and takes its row's.
    if (token.map) line = token.map[0] + 1
    if (token.type === 'fence') drawFence(token, state.md.utils.unescapeAll(token.info), pass)
    else if (token.type === 'inline') drawInline(token, line, pass)
    if (vueFormat) noteComputed(token, line, script, pass)
    return token.type === 'html_block' ? drawInHtml(token, line, pass) : token
  })
  compilation.finish()
  const css = compilation.inlineStyles()
  if (css) {
    const style = new state.Token('barcode', '', 0)
    style.content = stylesHtml(css, state, env)
    state.tokens.push(style)
  }
}

export function useInMarkdownIt(
  instance: object,
  config: Config | ((env: Env) => Config),
  host: Host = {},
): void {
  const md = instance as MarkdownIt
  md.core.ruler.before('block', 'barcode_mark', dropByteOrderMark)
  md.block.ruler.before('html_block', 'barcode_tags', tagLines)
  md.inline.ruler.before('html_inline', 'barcode_tag', inlineTag)
  md.core.ruler.after('inline', 'barcodes', (state) => {
    if (mentionsBarcodes(state.src))
      drawAll(state, typeof config === 'function' ? config(state.env as Env) : config, host)
  })
  md.renderer.rules.barcode = (tokens, index) => tokens[index]!.content
}
