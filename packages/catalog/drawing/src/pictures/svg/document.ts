// An SVG file as a tree whose elements know their own styles.
import { Parser } from 'htmlparser2'

/** The features of a file that we cannot draw, such as "a filter". Its readers add to it. */
export type Unsupported = string[]

export type Properties = Readonly<Record<string, string | undefined>>

export interface SvgElement {
  name: string
  /** Its attributes, overridden by the style sheets and then by its `style`. */
  own: Properties
  children: (SvgElement | string)[]
}

export interface SvgDocument {
  root: SvgElement
  /** The element that `#id` or `url(#id)` names. */
  find: (address: string | undefined) => SvgElement | undefined
  unsupported: Unsupported
}

interface Rule {
  /** Such as `path`, `.logo` and `#a`, all of which an element must have. */
  marks: string[]
  weight: number
  properties: Properties
}

const RARE_CSS = 'CSS beyond colours and plain selectors'
const COMPOUND_SELECTOR = /^(\*|[\w-]*)([.#][\w-]+)*$/
/** Such as @font-face and @media, none of which applies to a logo on white paper. */
const AT_RULE = /@[^{;]*(;|\{(?:[^{}]|\{[^{}]*\})*\})/g

function declarations(css: string, unsupported: Unsupported): Properties {
  if (/(^|[;\s])(transform\s*:|&)/.test(css)) unsupported.push(RARE_CSS)
  const pairs = css.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':')
    const value = declaration.slice(colon + 1).replace('!important', '')
    return colon < 0 ? [] : [[declaration.slice(0, colon).trim(), value.trim()]]
  })
  return Object.fromEntries(pairs)
}

function rulesOf(css: string, unsupported: Unsupported): Rule[] {
  const blocks = css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(AT_RULE, '')
    .split('}')
    .slice(0, -1)
  const rules = blocks.flatMap((block) => {
    const [selectors = '', body = ''] = block.split('{')
    return selectors.split(',').map((selector): Rule => {
      if (!COMPOUND_SELECTOR.test(selector.trim())) unsupported.push(RARE_CSS)
      const marks = selector.match(/[.#]?[\w-]+/g) ?? []
      const weights = marks.map((mark) => ({ '#': 1e4, '.': 100 })[mark[0]!] ?? 1)
      const weight = weights.reduce((sum, one) => sum + one, 0)
      return { marks, weight, properties: declarations(body, unsupported) }
    })
  })
  return rules.sort((one, other) => one.weight - other.weight)
}

function parse(source: string): SvgElement[] {
  const all: SvgElement[] = []
  const open: SvgElement[] = []
  const handler = {
    onopentag(name: string, own: Record<string, string>): void {
      const element = { name: name.replace(/^svg:/, ''), own, children: [] }
      open.at(-1)?.children.push(element)
      open.push(element)
      all.push(element)
    },
    ontext: (text: string) => open.at(-1)?.children.push(text),
    onclosetag: () => open.pop(),
  }
  new Parser(handler, { xmlMode: true }).end(source)
  return all
}

export function elementsIn({ children }: SvgElement): SvgElement[] {
  return children.filter((child) => typeof child !== 'string')
}

export function addressOf({ own }: SvgElement): string | undefined {
  return own.href ?? own['xlink:href']
}

function applyStyles(all: readonly SvgElement[], unsupported: Unsupported): void {
  const sheets = all.filter(({ name }) => name === 'style').flatMap(({ children }) => children)
  const rules = rulesOf(sheets.filter((text) => typeof text === 'string').join(''), unsupported)
  for (const element of all) {
    const { id, class: classes = '', style = '' } = element.own
    const has = new Set([element.name, `#${id}`, ...classes.split(/\s+/).map((one) => `.${one}`)])
    const matching = rules.filter(({ marks }) => marks.every((mark) => has.has(mark)))
    const styles = [
      ...matching.map(({ properties }) => properties),
      declarations(style, unsupported),
    ]
    element.own = Object.assign({}, element.own, ...styles)
  }
}

/** The file's elements, if it is an SVG. `stated` are the root's attributes, before any style. */
export function parseSvg(source: string): (SvgDocument & { stated: Properties }) | undefined {
  const all = parse(source)
  if (all[0]?.name !== 'svg') return undefined
  const byId = new Map(all.toReversed().map((element) => [element.own.id, element]))
  const find: SvgDocument['find'] = (address = '') =>
    byId.get(/^(?:url\(\s*["']?)?#([^"')\s]+)/.exec(address)?.[1] ?? '')
  const stated = all[0].own
  const unsupported: Unsupported = []
  applyStyles(all, unsupported)
  return { root: all[0], find, unsupported, stated }
}
