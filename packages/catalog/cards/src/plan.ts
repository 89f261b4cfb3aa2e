import type { Placeholders, Template } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'
import type { CardOptions } from './options.ts'

/** A catalog, once its columns are known. */
export interface Plan {
  options: CardOptions
  template: Template
  names: Placeholders
  design: 'grid' | 'price-list' | 'line-sheet'
  hasTemplate: boolean
  /** The paragraphs of the template. */
  parts: ElementContent[]
  /** Whether the first of those is a photo. */
  hasPhoto: boolean
  /** With `product`: the template's table of one row, which gets a row for each variant. */
  variantTable: Element | undefined
  /** With `index`: which of a row's cells the index lists. */
  indexCell: number | undefined
}
