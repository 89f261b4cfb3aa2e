// The template of a catalog that has none of its own, from the options that name columns.
import { badOption, type BarcodeError } from '@quietzone/core'
import type { Point } from '@quietzone/core/markup'
import type { Element, ElementContent, Properties } from 'hast'
import type { Placeholders } from './placeholders.ts'
import { barcodeTagName, type Template } from './template.ts'

/**
 * A column, or text with placeholders, for each option, from top to bottom. `image` is a picture and
 * `value` the barcode, which comes last. Any other is a paragraph of the class `qz-NAME`.
 */
export type Fields = Readonly<Record<string, string | undefined>>

export function element(
  tagName: string,
  properties: Properties,
  ...children: ElementContent[]
): Element {
  return { type: 'element', tagName, properties, children }
}

export function templateOfFields(fields: Fields, at: Point, placeholders: Placeholders): Template {
  const { value, ...shown } = fields
  const nodes = Object.entries(shown).flatMap(([name, field]) => {
    if (!field) return []
    const marked = placeholders.markField(field)
    if (name === 'image') return element('img', { src: marked, alt: '' })
    return element('p', { className: [`qz-${name}`] }, { type: 'text', value: marked })
  })
  if (!value) return { nodes, barcodes: [] }
  nodes.push(element('p', {}, element(barcodeTagName(placeholders.prefix, 0), {})))
  return { nodes, barcodes: [{ value: placeholders.markField(value), options: {}, at }] }
}

export function fieldBesideTemplate(name: string, field: string, hint = ''): BarcodeError {
  return badOption(
    `The option ${name} is for a catalog without a template. Remove it, and name the column ` +
      `in the template, as in {${field}}.${hint && ` ${hint}`}`,
  )
}
