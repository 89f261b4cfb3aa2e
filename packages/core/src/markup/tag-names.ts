// Cheap tests for our tags, for hosts to run before any tokenising.

const NAME = '(?:code39-)?barcode'
const IS_NAME = new RegExp(`^${NAME}$`, 'i')
const ANY_TAG = new RegExp(String.raw`</?${NAME}(?![^\s/>])`, 'gi')
const TAG_START = new RegExp(ANY_TAG.source, 'iy')
/** After the name, what tells a tag from prose: the line's end, an attribute, or `/>`. */
const TAG_SIGNS = [
  String.raw`[ \t]*(?:[\r\n]|$)`,
  String.raw`[ \t]+(?:[\w-]+[ \t]+){0,3}[\w:@-]+[ \t]*=`,
  String.raw`[\s=:][^<>\r\n]{0,150}/>`,
]
const BROKEN_TAG = new RegExp(String.raw`(?<!\\)<${NAME}(?=${TAG_SIGNS.join('|')})`, 'i')

/** Elements whose content shows syntax rather than using it. */
export const CODE_ELEMENTS: ReadonlySet<string> = new Set(['code', 'pre', 'samp', 'kbd'])

export const BROKEN_TAG_FAULT: string =
  'This barcode tag is not valid HTML, so it would show as plain text. Write each attribute as ' +
  'name="value" in plain quotes, without {braces}; leave no blank line inside; end it with />.'

export function isTagName(name: string): boolean {
  return IS_NAME.test(name)
}

/** Where the next opening or closing barcode tag may begin, or -1. */
export function nextTag(text: string, from = 0): number {
  ANY_TAG.lastIndex = from
  return ANY_TAG.exec(text)?.index ?? -1
}

/** Whether an opening or closing barcode tag begins at `offset`. */
export function startsTag(text: string, offset = 0): boolean {
  TAG_START.lastIndex = offset
  return TAG_START.test(text)
}

/** Where text that Markdown took for prose begins what was meant as a tag, or -1. */
export function findBrokenTag(source: string): number {
  return source.search(BROKEN_TAG)
}

/** 1 for a lone tag that opens one of `CODE_ELEMENTS`, -1 for one that closes it, else 0. */
export function codeDepthChange(html: string): number {
  const [, slash, name = ''] = /^<(\/?)([a-z]+)(?:\s[^<]*)?>$/i.exec(html) ?? []
  if (!CODE_ELEMENTS.has(name.toLowerCase())) return 0
  return slash ? -1 : 1
}
