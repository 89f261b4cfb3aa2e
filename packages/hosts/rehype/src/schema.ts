import { defaultSchema, type Schema } from 'hast-util-sanitize'

type Attributes = NonNullable<Schema['attributes']>
type Rule = Attributes[string][number]

/** Ours, and those that set a label's text. `position` is not among them. */
const PROPERTIES = [
  'page|container-name|--qz?-[a-z-]+',
  'left|top|width|height|rotate|border-radius|color|background',
  'font-(?:size|weight|style)|line-height|(?:letter|word)-spacing',
  'text-(?:indent|transform|rendering|decoration)',
  '(?:-webkit-)?(?:text-size|print-color)-adjust',
].join('|')
const DECLARATION = String.raw`(?:${PROPERTIES}):(?:[\w#%.,/ -]|repeat\([\w.,]+\))+`

const CLASS: Rule = ['className', /^qz(?:-[\w-]+)?$/]
/** Only those properties, with values that can hold no `url()`. */
const STYLE: Rule = ['style', new RegExp(`^${DECLARATION}(?:;${DECLARATION})*$`)]
const IMAGE: Rule[] = [['role', 'img'], 'ariaLabel']
/** Of `data:` addresses, only those of `output=png`. */
const SOURCE: Rule = ['src', /^(?!data:)|^data:image\/png;base64,/]
const paint = (name: string): Rule => [name, /^#[\da-f]{3,8}$/]

const OURS: Attributes = {
  span: [CLASS, STYLE, ...IMAGE, ['translate', 'no'], 'dataBars'],
  div: [CLASS, STYLE],
  img: [CLASS, STYLE, SOURCE, 'sizes', 'srcSet', 'loading'],
  p: [CLASS],
  h2: [CLASS],
  h3: [CLASS],
  th: [CLASS],
  nav: [CLASS],
  table: [CLASS],
  tr: [CLASS],
  td: [CLASS],
  a: [CLASS, 'download'],
  wbr: [],
  bdi: [],
  svg: [CLASS, ...IMAGE, 'ariaHidden', 'xmlns', 'viewBox', 'direction'],
  g: [paint('fill'), 'transform', 'textAnchor', 'fontFamily', 'fontSize'],
  set: [['attributeName', 'fill'], paint('to')],
  path: [paint('fill'), paint('stroke'), 'strokeWidth', 'd'],
  image: ['x', 'y', 'width', 'height', ['href', /^data:image\//]],
  text: ['x', 'y', 'textAnchor', 'fontFamily', 'fontSize'],
}

const isClassRule = (rule: Rule): rule is Exclude<Rule, string> => rule[0] === 'className'

/** The sanitiser reads only the first rule for a property, so class names must share one. */
function merge(theirs: Rule[] = [], ours: Rule[]): Rule[] {
  const rules = [...theirs.filter((rule) => rule !== SOURCE[0]), ...ours]
  const classNames = rules.filter(isClassRule).flatMap(([, ...names]) => names)
  const others = rules.filter((rule) => !isClassRule(rule))
  return classNames.length > 0 ? [...others, ['className', ...classNames]] : others
}

const attributes: Attributes = { ...defaultSchema.attributes }
for (const [tagName, rules] of Object.entries(OURS)) {
  attributes[tagName] = merge(attributes[tagName], rules)
}

/** For `rehype-sanitize`: its default schema, and what barcodes and catalogs need. */
export const schema: Schema = {
  ...defaultSchema,
  tagNames: [...new Set([...defaultSchema.tagNames!, ...Object.keys(OURS)])],
  attributes,
  // Otherwise the rules of a <style> stay behind, as text.
  strip: [...defaultSchema.strip!, 'style'],
  protocols: { ...defaultSchema.protocols, src: [...defaultSchema.protocols!.src!, 'data'] },
}
