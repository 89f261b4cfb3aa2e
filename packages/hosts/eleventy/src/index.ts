// The `quietzone/eleventy` entry.
import {
  changedHost,
  configure,
  forRequire,
  mentionsBarcodes,
  withOnFiles,
  type Config,
  type PageFacts,
  type PluginOptions,
} from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import { assetFiles, inlineStylesheet } from '@quietzone/core/assets'
import { useInMarkdownIt } from '@quietzone/hosts/markdown-it'
import { DocumentWaker, SITE_FOLDER, writeIfChanged } from '@quietzone/project'
import { TagOrigins, drawTags, withoutMarks } from './templates.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

interface Page {
  url?: string | false
  inputPath?: string
  outputPath?: string | false
}

/** What Eleventy's events tell, each a part of it. */
interface Run {
  runMode: string
  outputMode: string
  inputPathToUrl: Record<string, string[]>
}

interface EleventyConfig {
  pathPrefix?: string
  directories: { output: string }
  transforms: Record<string, unknown>
  amendLibrary(engine: 'md', amend: (library: object) => void): void
  addTransform(name: string, transform: (this: { page: Page }, content: string) => string): void
  addPreprocessor?(
    name: string,
    formats: string,
    change: (data: { page: Page }, template: unknown) => string | undefined,
  ): void
  on(event: string, listener: (run: Run) => void): void
}

const OUR_CLASS = / class="?qz[ "-]/
/** Pictures alone need no stylesheet, and a feed would get its link. */
const STYLED_CLASS = / class="?qz(?!-png|-list"><img)[ "-]/
const OUR_LINK = new RegExp(String.raw`(?<= (?:href|src)=")/(?=${SITE_FOLDER}/[\da-f]{8}/)`, 'g')

const isHtml = ({ outputPath }: Page): boolean => /\.html?$/i.test(outputPath || '')

/** At the end of the head. A page without a layout has none, and browsers make one for it. */
function addToHead(html: string, element: string): string {
  const end = html.search(/<\/head\s*>|<body[\s>]/i)
  const at = end >= 0 ? end : (/^\s*<!doctype[^>]*>/i.exec(html)?.[0].length ?? 0)
  return html.slice(0, at) + element + html.slice(at)
}

/** Draws barcodes in Markdown, and tags in every other template, and brings the stylesheet. */
export default function barcodes<Type extends string = string, Level extends string = string>(
  eleventyConfig: object,
  options?: PluginOptions<Type, Level>,
): void {
  const eleventy = eleventyConfig as EleventyConfig
  const given = configure(options)
  const { styles } = given
  // Eleventy takes its watch targets before it renders, and `--incremental` renders only what changed.
  const waker = new DocumentWaker()
  let isWatching = false
  const emitted = new Map<string, Uint8Array>()
  const config: Config = {
    ...withOnFiles(
      given,
      (files, document) => isWatching && document && waker.record(files, document),
    ),
    styles: 'none',
    isPreview: process.env.ELEVENTY_RUN_MODE === 'serve',
    pictures: 'emitted',
    // Other plugins may add the prefix to an address, so under one, public pictures are emitted too.
    base: sitePath(eleventy.pathPrefix, '') === '/' ? '/' : undefined,
    emit(path, bytes) {
      emitted.set(path, bytes)
      return sitePath('/', path)
    },
  }

  function pageOf(page: Page | undefined, data?: object): PageFacts {
    const path = page?.url || undefined
    const noPath = 'Give the page a permalink, or write the address itself.'
    return { path, variant: path, base: eleventy.pathPrefix, data, noPath }
  }

  function styleElement(): string {
    if (styles === 'inline') return `<style>${inlineStylesheet()}</style>`
    if (!emitted.has(`${SITE_FOLDER}/quietzone.css`)) {
      for (const [name, bytes] of assetFiles()) emitted.set(`${SITE_FOLDER}/${name}`, bytes)
    }
    const href = sitePath(eleventy.pathPrefix, `${SITE_FOLDER}/quietzone.css`)
    return `<link rel="stylesheet" href="${href}">`
  }

  const amended = new WeakSet<object>()
  eleventy.amendLibrary('md', (md) => {
    // A library that the site has set itself comes here again for each build.
    if (!amended.has(md)) useInMarkdownIt(md, config, { page: (env) => pageOf(env.page, env) })
    amended.add(md)
  })
  const origins = new TagOrigins()
  // Markdown is drawn as it is rendered, with its own data.
  eleventy.addPreprocessor?.('quietzone', '*', ({ page: { inputPath = '' } }, template) => {
    const isTemplate = typeof template === 'string' && !inputPath.endsWith('.md')
    return isTemplate && mentionsBarcodes(template) ? origins.mark(inputPath, template) : undefined
  })
  eleventy.on('eleventy.contentMap', ({ inputPathToUrl }) => (origins.urls = inputPathToUrl))
  const earlier = eleventy.transforms
  // Ours goes first: Eleventy's HTML plugins take <Barcode /> for an opening tag, and close it later.
  eleventy.transforms = {}
  eleventy.addTransform('quietzone-tags', function (html) {
    if (!mentionsBarcodes(html)) return html
    const sourceOf = (tag: string): { file: string; page: PageFacts } => {
      const file = origins.fileOf(tag) ?? this.page.inputPath!
      const urls = file === this.page.inputPath ? [this.page.url] : (origins.urls[file] ?? [])
      return { file, page: pageOf({ url: urls.length === 1 && urls[0]! }) }
    }
    if (isHtml(this.page)) return withoutMarks(drawTags(html, sourceOf, config))
    origins.checkSecrets(html, this.page.inputPath!, config)
    return withoutMarks(html)
  })
  if (!earlier || !('quietzone-tags' in eleventy.transforms)) {
    throw changedHost('Eleventy', 'its list of transforms was not found')
  }
  Object.assign(eleventy.transforms, earlier)
  eleventy.addTransform('quietzone-links', function (html) {
    if (!isHtml(this.page) || !OUR_CLASS.test(html)) return html
    // Eleventy's HTML Base plugin has run by now, and has given these the prefix if it is in use.
    const linked = html.replace(OUR_LINK, () => sitePath(eleventy.pathPrefix, ''))
    return styles === 'none' || !STYLED_CLASS.test(html)
      ? linked
      : addToHead(linked, styleElement())
  })
  eleventy.on('eleventy.before', ({ runMode }) => (isWatching = runMode !== 'build'))
  eleventy.on('eleventy.reset', () => waker.stop())
  eleventy.on('eleventy.after', ({ outputMode }) => {
    if (outputMode !== 'fs') return
    for (const [path, bytes] of emitted) writeIfChanged(eleventy.directories.output, path, bytes)
    emitted.clear()
  })
}

const required: typeof barcodes = forRequire(barcodes)
export { required as 'module.exports' }
