// Checks a component file, or rewrites it so that its tags need no encoder.
import type { Config } from '@quietzone/compile'
import type { Settings } from '@quietzone/core'
import { byTypePath, componentPath } from '@quietzone/core/assets'
import { bindingOf, nextTag, type Point } from '@quietzone/core/markup'
import { inlineLogo, ProjectFiles } from '@quietzone/project'
import MagicString, { type SourceMap } from 'magic-string'
import { needsOf, type Needs } from './by-type.ts'
import { ComponentFile, type Verdict } from './judge.ts'
import type { Framework, OurImport } from './names.ts'
import { isNamedBarcode } from './own-component.ts'
import { readComponent } from './read.ts'
import type { FoundTag, Reading } from './reading.ts'
import type { Node, Range } from './tree.ts'

export { hasOwnBarcode, packageOf } from './own-component.ts'

export interface Project {
  /** Whether the project gives every file a `Barcode` of its own. */
  hasOwnBarcode(): boolean
}

export interface Build extends Project {
  /** The framework of JSX whose tags have no import, if we have a component for it. */
  jsx: Framework | undefined
  /** A server's bundle may as well have every encoder, and some servers must load it early. */
  isForServer?: boolean | undefined
  /** The statement that imports the stylesheet, or an empty string. */
  styles: string
  /** Whether a later step draws this tag of a Svelte component, which has no import. */
  isDrawnLater?(typed: string): boolean
}

export interface Compiled {
  code: string
  map: SourceMap
  /** The first place that brings the encoder into the browser. */
  encoderAt: Point | undefined
}

const NO_COMPONENT =
  'Nothing would draw this tag, since Quietzone has components only for React, Vue and Svelte. ' +
  "Import its HTML from 'virtual:barcode?value=…', or use <quietzone-barcode>."

/** JSON that no template takes for markup, an entity or the end of an attribute. */
function inert(value: unknown): string {
  const escape = (one: string): string => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[<>&']/g, escape)
}

/** Leaves out the tags without an import, if the project has a global `Barcode` of its own. */
function oursIn({ tags }: Reading, file: string, project: Project): FoundTag[] {
  // Svelte has no global components.
  const isOwn = (): boolean =>
    !file.endsWith('.svelte') && (isNamedBarcode(file) || project.hasOwnBarcode())
  const imported = tags.filter(({ framework }) => framework)
  return imported.length < tags.length && isOwn() ? imported : tags
}

/** The browser cannot read a logo's file. */
function defaultsForBrowser({ defaults, root, allow }: Config): Settings {
  if (!defaults.logo) return defaults
  return { ...defaults, logo: inlineLogo(defaults.logo, new ProjectFiles({ root, allow })) }
}

/** The name and the path of the lightest component that can draw a tag. */
function componentFor(
  tag: FoundTag,
  verdict: Verdict,
  framework: Framework,
  text: string,
  needs: Needs | undefined,
): [string, string] {
  if (needs) return ['QuietzoneByType', componentPath(framework, 'byType')]
  if (verdict.kind === 'computed') return ['QuietzoneComputed', componentPath(framework, 'full')]
  const others = tag.props.filter((prop) => !verdict.props.includes(prop))
  const isPlain =
    framework === 'svelte' &&
    others.every(({ name, value }) => typeof value === 'string' && name !== 'fallback') &&
    !text.slice(tag.start, tag.end).includes('{#snippet')
  if (isPlain) return ['QuietzonePlain', componentPath('plain-svelte', 'light')]
  return ['QuietzoneEncoded', componentPath(framework, 'light')]
}

function rewriteTag(
  code: MagicString,
  tag: FoundTag,
  verdict: Verdict,
  component: string,
  config: Config,
  settled: Needs['settled'],
): void {
  const nameStart = tag.start + 1
  for (const start of [nameStart, tag.closingName]) {
    if (start !== undefined) code.overwrite(start, start + tag.name.length, component)
  }
  for (const { colon } of tag.props) if (colon) code.remove(colon, colon + 1)
  const addProp = (name: string, value: unknown): unknown =>
    code.appendLeft(
      tag.propsStart ?? nameStart + tag.name.length,
      ` ${tag.writeProp(name, inert(value))}`,
    )
  const remove = (ranges: Range[]): void => {
    for (const { start, end } of ranges) {
      // The line breaks stay, so that the host's messages give true lines without the source map.
      code.update(start, end, code.original.slice(start, end).replace(/[^\n]/g, ''))
    }
  }
  if (verdict.kind === 'written') {
    remove([...verdict.props, ...tag.contentRanges])
    addProp('encoded', verdict.encoded)
  } else if (settled) {
    remove(settled.props)
    addProp('qzSettings', settled.settings)
  } else if (verdict.kind === 'computed' && Object.keys(config.defaults).length > 0) {
    addProp('qzDefaults', defaultsForBrowser(config))
  }
}

/** React is CommonJS, which Vite's dev server converts only if a file of the project imports it. */
function importFrom(path: string, names: string): string {
  const react = path.endsWith('/react.js') ? "import 'react'; " : ''
  return `${react}import ${names} from ${inert(path)};`
}

/** A Svelte file has its component as its default export. */
function importComponent(name: string, path: string): string {
  return importFrom(path, path.endsWith('.svelte') ? name : `{ Barcode as ${name} }`)
}

function importOf({ framework, specifier, usedAt }: OurImport): string {
  const unused = componentPath(framework === 'svelte' ? 'plain-svelte' : framework, 'light')
  const path = usedAt === undefined ? unused : componentPath(framework, 'full')
  const { name } = specifier.local
  if (specifier.type !== 'ImportNamespaceSpecifier') return importComponent(name, path)
  return importFrom(path, `* as ${name}`)
}

/** Points our import at the lightest file. Left as it is, it would load the encoder in the dev server, used or not. */
function rewriteImport(code: MagicString, declaration: Node, ours: OurImport[]): void {
  const { start, end, source, specifiers } = declaration
  const others = (specifiers as Node[])
    .filter((one) => !ours.some(({ specifier }) => specifier === one))
    .map((one) => code.original.slice(one.start, one.end).replace(/^type\s+/, ''))
  // All else that these entries export is types.
  const types = others.length > 0 ? ` import type { ${others.join(', ')} } from ${source.raw};` : ''
  const lineBreaks = code.original.slice(start, end).replace(/[^\n]/g, '')
  code.update(start, end, ours.map(importOf).join(' ') + types + lineBreaks)
}

/** Without one of these defaults, a symbol would scan as something else. */
const DATA_OPTIONS = [
  'type',
  'check',
  'checksum',
  'addon',
  'escapes',
  'charset',
  'eci',
  'readerInit',
  'domain',
] as const

/** Guesses whether a file that cannot be parsed has a tag of ours. */
function mayHaveOurs(text: string, file: string, project: Project): boolean {
  if (!/\.(?:[jt]sx|vue|svelte)$/.test(file) || bindingOf('Barcode', text) !== undefined)
    return false
  return (nextTag(text) >= 0 || /^\s*Barcode\(/m.test(text)) && !project.hasOwnBarcode()
}

/** Reports the faults in a file's tags, and changes nothing. */
export function checkComponent(file: string, text: string, config: Config, project: Project): void {
  const compilation = new ComponentFile(config, file, text)
  const reading = readComponent(file, text, false)
  if ('cause' in reading) {
    const message = `This file cannot be read, so its barcodes are not checked: ${reading.cause}`
    compilation.notify('not-checked', message, compilation.locate(reading.offset))
  } else {
    for (const tag of oursIn(reading, file, project)) compilation.judge(tag)
  }
  compilation.finish()
}

/** @throws {DocumentError} */
export function compileComponent(
  file: string,
  text: string,
  config: Config,
  build: Build,
): Compiled | undefined {
  const compilation = new ComponentFile(config, file, text)
  const { locate } = compilation
  const reading = readComponent(file, text, true)
  if ('cause' in reading) {
    const message = `This file cannot be read, so its barcodes are not drawn: ${reading.cause}`
    if (mayHaveOurs(text, file, build))
      compilation.notify('not-drawn', message, locate(reading.offset))
    compilation.finish()
    return undefined
  }
  const code = new MagicString(text)
  const imports = [...reading.names.imports.values()]
  const encoderAt = [reading.names.exportedAt, ...imports.map(({ usedAt }) => usedAt)]
  const passedOnAt = encoderAt.find((offset) => offset !== undefined)
  const lost = DATA_OPTIONS.filter((name) => config.defaults[name] !== undefined)
  if (passedOnAt !== undefined && lost.length > 0) {
    const cause = `Barcode is passed on here, where the plugin's ${lost.join(' and ')} cannot reach it.`
    const fix = 'Pass on a component of your own that has the tag.'
    compilation.notify('ignored-option', `${cause} ${fix}`, locate(passedOnAt))
  }
  const components = new Map<string, string>()
  const byType = new Set<string>()
  const ofFile = (/\.(vue|svelte)$/.exec(file)?.[1] as Framework | undefined) ?? build.jsx
  for (const tag of oursIn(reading, file, build)) {
    const isForLater = ofFile === 'svelte' && !tag.framework
    if (isForLater && build.isDrawnLater?.(text.slice(tag.start, tag.end))) continue
    const framework = tag.framework ?? ofFile
    if (!framework) {
      compilation.notify('not-drawn', NO_COMPONENT, locate(tag.start))
      continue
    }
    const verdict = compilation.judge(tag)
    if (verdict.kind === 'computed') encoderAt.push(tag.start)
    const mayGoByType = verdict.kind === 'computed' && !build.isForServer
    const needs = mayGoByType ? needsOf(verdict.props, defaultsForBrowser(config)) : undefined
    for (const name of needs?.files ?? []) byType.add(name)
    const [component, path] = componentFor(tag, verdict, framework, text, needs)
    components.set(component, path)
    rewriteTag(code, tag, verdict, component, config, needs?.settled)
  }
  compilation.finish()
  for (const declaration of new Set(imports.map((one) => one.declaration))) {
    rewriteImport(
      code,
      declaration,
      imports.filter((one) => one.declaration === declaration),
    )
  }
  const offsets = encoderAt.filter((offset) => offset !== undefined)
  if (components.size + offsets.length > 0) {
    const statements = [...components].map(([name, path]) => importComponent(name, path))
    for (const name of byType) statements.push(`import ${inert(byTypePath(name))};`)
    reading.addImports(code, statements.join(' ') + build.styles, [...components.keys()])
  }
  if (!code.hasChanged() && offsets.length === 0) return undefined
  return {
    code: code.toString(),
    map: code.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
    encoderAt: offsets.length > 0 ? locate(Math.min(...offsets)) : undefined,
  }
}
