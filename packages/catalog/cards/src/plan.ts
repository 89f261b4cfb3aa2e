import type { Placeholders, Template } from '@quietzone/catalog/template'
import type { Element } from 'hast'
import type { CardOptions } from './options.ts'

/** A catalog, once its columns are known. */
export interface Plan {
  options: CardOptions
  template: Template
  names: Placeholders
  design: 'grid' | 'price-list' | 'line-sheet'
  hasTemplate: boolean
  /** With `product`: the template's table of one row, which gets a row for each variant. */
  variantTable: Element | undefined
  /** Whether each card takes the page's width, with its photo at the side. */
  isWide: boolean
}
