// What stands above and below a document on our web page of it, as on the cover and pages of its PDF.
import { DocumentPictures, type Config } from '@quietzone/compile'
import { escapeHtml } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import { optionsOfCards, type MarkdownFile, type ParsedDocument } from './document.ts'

/** As wide as the page's column. */
const COVER_SIZES = '(max-width:56rem) 100vw, 864px'

export interface Masthead {
  header: string
  footer: string
}

/** The first thing on the page does not wait to come into sight. */
function loadedAtOnce(html: string): string {
  return html.replace(' loading="lazy"', '').replace(' sizes="auto, ', ' sizes="')
}

function coverPicture(address: string, file: string, config: Config): string {
  const { root, allow, publicFolders, emit, site } = config
  const onSite = { base: site && new URL(site).pathname, publicFolders, emit }
  const files = new ProjectFiles({ root, allow, file, site: onSite })
  const html = `<img src="${escapeHtml(address)}" alt="" sizes="${COVER_SIZES}">`
  return loadedAtOnce(new DocumentPictures(config, files).withPhotos(html).page)
}

/** The linker copies the pictures that these name, and reports those that are missing. */
export function mastheadOf(
  { path, title, description, style, needsHeading }: Omit<ParsedDocument, 'tree'>,
  { markdown }: MarkdownFile,
  config: Config,
): Masthead {
  const footer = style.footer ? `\n<footer>${escapeHtml(style.footer)}</footer>` : ''
  const ofFence = optionsOfCards(markdown.children).find(({ cover }) => cover)?.cover
  const cover = typeof ofFence === 'string' && !ofFence.includes('{') ? ofFence : style.cover
  const brand = style.brand ? `<img class="brand" src="${escapeHtml(style.brand)}" alt="">\n` : ''
  const heading = needsHeading ? `<h1>${escapeHtml(title)}</h1>\n` : ''
  if (!cover) return { header: brand + heading, footer }
  const lead = description ? `<p>${escapeHtml(description)}</p>` : ''
  const band = heading && `<div>${heading}${lead}</div>`
  const picture = coverPicture(cover, path, config)
  return { header: `${brand}<header class="cover">${picture}${band}</header>\n`, footer }
}
