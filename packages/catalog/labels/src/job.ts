// The label job: from checked options, a template and rows to a drawing. formats.ts writes that.
import type { Turn } from '@quietzone/catalog/drawing'
import {
  acceptedBy,
  fillTemplate,
  hasTemplate,
  refused,
  type CatalogContext,
  type Fields,
  type Job,
  type Outcome,
} from '@quietzone/catalog/template'
import { badOption } from '@quietzone/core'
import { diagnose } from '@quietzone/core/markup'
import { withDesignColumns } from './design-columns.ts'
import { usualDpi, type LabelFormat } from './formats.ts'
import type { LabelOptions } from './options.ts'
import type { Printed } from './packing.ts'
import { checkSkip } from './pages.ts'
import { tooWideForZpl } from './printers.ts'
import { labelRenderer, type LabelRun } from './renderer.ts'
import { resolveStock } from './stock/resolve.ts'
import type { Stock } from './stock/stock.ts'

export interface LabelContext extends CatalogContext {
  /** What the labels will be written as. Default: `pdf`. */
  format?: LabelFormat | undefined
  /** Asks for each row's labels by themselves, under a name such as `{sku}.png`. */
  naming?: { pattern: string; escape(cell: string): string } | undefined
}

function fieldsOf({ title, subtitle, was, price, value }: LabelOptions): Fields {
  return { title, subtitle, was, price, value }
}

/** @throws {BarcodeError} If the options do not go together. */
function stockOf(job: Job<LabelOptions>, format: LabelFormat): Stock {
  const { options } = job
  if (!options.stock) throw badOption('Labels need the option stock, as in avery-l7160 or 62x29mm.')
  // With no design and no value, a shop's export takes the design price by itself.
  const hasOtherLook = options.design
    ? options.design !== 'price'
    : options.value || hasTemplate(job)
  if (options.was && hasOtherLook) {
    throw badOption(
      `The option was is for design=price. Set that, or write ~~{${options.was}}~~ in a template.`,
    )
  }
  if (options.design && hasTemplate(job)) {
    throw badOption(
      'The option design is a ready layout, in place of a template. Remove one of them.',
    )
  }
  if (options.printable && format !== 'png') {
    throw badOption('The option printable is for PNG files. Remove it, or write a PNG.')
  }
  const stock = resolveStock(options.stock, options)
  checkSkip(stock, options)
  return stock
}

function fill(job: Job<LabelOptions>, context: LabelContext): Outcome<LabelRun> {
  const { options } = job
  const { format = 'pdf', naming, pictures: folder } = context
  const stock = stockOf(job, format)
  const files = folder ? context.files.from({ folder }) : context.files
  const dpi = Number(job.barcodeOptions.dpi) || undefined
  // A size that is meant for a site's pages would keep labels from being fitted.
  const { module: _, height: __, ...defaults } = context.defaults ?? {}
  const usual = defaults.dpi ?? usualDpi(format, stock)
  if (usual) defaults.dpi = usual
  const settings = { hasTemplate: hasTemplate(job), stock, format, files, dpi, usualDpi: usual }
  let completed = options
  const outcome = fillTemplate<Printed, LabelRun>(
    job,
    { ...context, defaults },
    {
      fields: fieldsOf(options),
      completeFields(table) {
        completed = withDesignColumns(options, table)
        return fieldsOf(completed)
      },
      allowsNoBarcode: options.design === 'address',
      needsRows: true,
      renderer(template, names, fields) {
        const nameOf = naming && names.filler(naming.pattern, naming.escape)
        const turn = (((stock.turn ?? 0) + (options.turn ?? 0)) % 360) as Turn
        return labelRenderer({ ...completed, ...fields, turn }, template, names, {
          ...settings,
          nameOf,
        })
      },
    },
  )
  const message = format === 'zpl' && tooWideForZpl(stock, options)
  if (!message) return outcome
  const place = { ...job.at, file: context.files.file }
  const told = diagnose({ code: 'wider-than-head', message }, acceptedBy(job, context), place)
  return { ...(told.length > 0 ? {} : outcome), diagnostics: [...outcome.diagnostics, ...told] }
}

/** Bad input is reported in the result, never thrown. */
export function layOutLabels(job: Job<LabelOptions>, context: LabelContext): Outcome<LabelRun> {
  try {
    return fill(job, context)
  } catch (error) {
    return refused(error, job.at, context)
  }
}
