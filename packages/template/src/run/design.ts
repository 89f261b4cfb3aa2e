// Everything about a catalog that is settled before its rows are read.
import { readDefaults, type RawOptions, type Settings } from '@quietzone/core'
import type { Point } from '@quietzone/markup'
import type { Layout, LayoutMaker } from './layout.ts'
import { type CatalogOptions } from '../../../catalog/src/options/all.ts'
import { badOption } from '../options/definition.ts'
import { BarcodeSlot, type Inherited, type LogoLookup } from '../barcode.ts'
import type { PageLookup } from '../bind.ts'
import { defaultTemplate } from '../default.ts'
import { parseTemplate } from '../parse.ts'
import { Placeholders } from '../placeholders.ts'
import type { Template } from '../template.ts'

export interface Design<Drawn, Output> {
  /** The columns that the template names. A row's cells are given to it in this order. */
  columns: string[]
  slots: BarcodeSlot[]
  layout: Layout<Drawn, Output>
}

export interface Draft {
  options: CatalogOptions
  barcodeOptions: RawOptions
  defaults: Settings
  page: PageLookup | undefined
  logo: LogoLookup | undefined
  body: string
  /** The place of the fence. Its body begins on the next line. */
  at: Point
}

const DEFAULT_CARD_OPTIONS = ['value', 'title', 'subtitle', 'price', 'image'] as const

function templateOf({ options, body, at }: Draft, names: Placeholders, type?: string): Template {
  if (body.trim() === '') return defaultTemplate(options, at, names)
  const unused = DEFAULT_CARD_OPTIONS.find((name) => options[name] !== undefined)
  if (unused) {
    const hint = unused === 'title' ? ' For a line on each printed page, use running-title.' : ''
    throw badOption(
      `The option ${unused} is for a catalog without a template. Remove it, and name the column ` +
        `in the template, as in {${options[unused]}}.${hint}`,
    )
  }
  return parseTemplate(body, { line: at.line + 1, column: at.column }, names, type)
}

/** In a template, the fence's options are defaults, which pass over types that they do not suit. */
function inherit(draft: Draft, names: Placeholders): Inherited {
  const defaults = { ...draft.defaults }
  // A size that is meant for a site's pages would keep labels from being fitted.
  if (draft.options.stock) {
    delete defaults.module
    delete defaults.height
  }
  const fence: Record<string, unknown> = {}
  const literal: Record<string, unknown> = {}
  for (const [name, raw] of Object.entries(draft.barcodeOptions)) {
    const marked = typeof raw === 'string' ? names.mark(raw) : raw
    const isOwn = marked !== raw || draft.body.trim() === ''
    if (isOwn) fence[name] = marked
    else literal[name] = raw
  }
  const checked = readDefaults(literal)
  return { fence, defaults: { ...defaults, ...checked }, check: checked.check, logo: draft.logo }
}

/** @throws {BarcodeError} */
export function designCatalog<Drawn, Output>(
  draft: Draft,
  makeLayout: LayoutMaker<Drawn, Output>,
): Design<Drawn, Output> {
  const names = new Placeholders(draft.body)
  const inherited = inherit(draft, names)
  const template = templateOf(draft, names, inherited.defaults.type)
  const slots = template.barcodes.map((request) => new BarcodeSlot(request, inherited, names))
  const layout = makeLayout(draft.options, template, names)
  return { columns: names.columns, slots, layout }
}
