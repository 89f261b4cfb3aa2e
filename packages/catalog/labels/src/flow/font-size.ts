// The size that a template's own CSS gives a line, as far as it can be told without a browser.
import { elementsOf, textIn } from '@quietzone/catalog/template'
import { MM_PER_PX, parseLength } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'

/** A size in mm, from that of the text around it. */
export type FontSize = (around: number) => number

/** In mm: a browser's usual size of text. */
const REM = 16 * MM_PER_PX
const FONT_SIZE = /(?:^|[\s;])font(?:-size)?\s*:[^;]*?([\d.]+)(mm|cm|in|pt|px|rem|em|%)/i
const RULE = /([^{}]+)\{([^{}]*)\}/g
/** What stands around every line. */
const AROUND = ['.qz-label', '.qz-line']

function sizeIn(declarations: string): FontSize[] {
  const [, figure, given] = FONT_SIZE.exec(declarations) ?? []
  if (!given) return []
  const [amount, unit] = [Number(figure), given.toLowerCase()]
  const fixed = unit === 'rem' ? amount * REM : parseLength(figure + unit)
  if (fixed !== undefined) return [() => fixed]
  return [(around) => around * (unit === '%' ? amount / 100 : amount)]
}

/** The text of the style elements among the nodes. */
export function stylesheetOf(nodes: readonly ElementContent[]): string {
  return textIn(elementsOf(nodes).filter(({ tagName }) => tagName === 'style'))
}

/** Every size that may apply somewhere in the line. A rule counts if its selector ends in a name from there. */
export function fontSizesOf(line: Element, stylesheet: string): FontSize[] {
  const elements = elementsOf([line])
  const names = elements.flatMap(({ tagName, properties: { className = [] } }) => [
    tagName,
    ...(className as string[]).map((name) => `.${name}`),
  ])
  const applies = (selector: string): boolean =>
    [...AROUND, ...names].includes(/\.?[\w-]+$/.exec(selector.trim())?.[0] ?? '')
  const rules = [...stylesheet.matchAll(RULE)]
    .filter(([, selectors]) => selectors!.split(',').some(applies))
    .map(([, , declarations]) => declarations!)
  const inline = elements.map(({ properties }) => String(properties.style ?? ''))
  return [...rules, ...inline].flatMap(sizeIn)
}
