// Draws a document's barcodes with the preview's own markdown-it.
import { mapImages, type Config } from '@quietzone/compile'
import { useInMarkdownIt } from '@quietzone/hosts/markdown-it'
import { encodePath, isFromRoot, isOnWeb, nameBelow, ProjectFiles } from '@quietzone/project'
import type { MarkdownIt, Token } from 'markdown-it'
import { configFor, type EditedDocument, type Findings } from './document.ts'
import { StandIns } from './stand-ins.ts'

/** The rules of our plugin. They are off while VS Code parses for its own ends. */
const RULES = ['barcode_mark', 'barcode_tags', 'barcode_tag', 'barcodes']

/** A grey square, in place of a picture that would have to be fetched or lies outside the workspace. */
const NO_PICTURE =
  'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 viewBox=%220 0 1 1%22%3E%3Cpath d=%22M0 0h1v1H0z%22 fill=%22%23ddd%22/%3E%3C/svg%3E'
/** A logo, which is the one picture that is not an `<img>`. */
const LOGO_ON_WEB = /(<image\s[^>]*?href=")(?:https?:)?\/\/[^"]*/gi

const RULE_LINK = /<link rel="stylesheet" href="data:text\/css,([^"]*)">/g

/** The preview's policy forbids the link that carries a catalog's rules and fonts, but not a `<style>`. */
function asStyle(_link: string, css: string): string {
  return `<style>${decodeURIComponent(css).replaceAll('<', '\\3c ')}</style>`
}

/** The preview asks for a relative address beside the document. */
function addressInPreview(address: string, files: ProjectFiles): string {
  if (/^\s*data:/i.test(address)) return address
  const path = isOnWeb(address.trim()) ? undefined : files.findPicture(address)
  if (typeof path !== 'string') return NO_PICTURE
  return isFromRoot(address) ? encodePath(nameBelow(files.folder, path)) : address
}

export class PreviewParser {
  readonly #md: MarkdownIt
  /** For the document in hand. A plugin is added once, and has no other way to learn of it. */
  #current!: { config: Config; standIns: StandIns; files: ProjectFiles }

  constructor(md: MarkdownIt) {
    this.#md = md
    useInMarkdownIt(md, () => this.#current.config, {
      page: () => this.#current.standIns.page,
      seal: (html) => this.#seal(html),
    })
    md.disable(RULES)
    // VS Code has put a fence's line on its token, to scroll the preview with the text.
    md.renderer.rules.barcode = (tokens, index, _options, _env, renderer) => {
      const token = tokens[index]!
      return token.map
        ? `<div${renderer.renderAttrs(token)}>${token.content}</div>\n`
        : token.content
    }
  }

  parse(document: EditedDocument, env: object): { tokens: Token[]; files: string[] } {
    const { file, text } = document
    const findings: Findings = { diagnostics: [], files: [] }
    const config = configFor(document, findings)
    const files = new ProjectFiles({ root: config.root, allow: config.allow, file, site: {} })
    this.#current = { config, standIns: new StandIns(files.root), files }
    this.#md.enable(RULES)
    try {
      const tokens = this.#md.parse(text, { ...env, path: file })
      return { tokens, files: [...findings.files, ...files.dependencies] }
    } finally {
      this.#md.disable(RULES)
    }
  }

  #seal(html: string): string {
    const { files, standIns } = this.#current
    const local = mapImages(html, (address) => addressInPreview(address, files))
    return standIns.mark(local.replace(LOGO_ON_WEB, `$1${NO_PICTURE}`).replace(RULE_LINK, asStyle))
  }
}
