// The label job: from checked options, a template and rows to a drawing. formats.ts writes that.
import {
  badOption,
  fillTemplate,
  hasTemplate,
  refused,
  type CatalogContext,
  type Fields,
  type Job,
  type Outcome,
} from '@quietzone/template'
import { withDesignColumns } from './design-columns.ts'
import { USUAL_DPI, type LabelFormat } from './formats.ts'
import type { LabelOptions } from './options.ts'
import type { Printed } from './pages.ts'
import { LabelRenderer, type LabelRun } from './renderer.ts'

export interface LabelContext extends CatalogContext {
  /** What the labels will be written as. Default: `pdf`. */
  format?: LabelFormat | undefined
  /** Asks for each row's labels by themselves, under a name such as `{sku}.png`. */
  naming?: { pattern: string; escape(cell: string): string } | undefined
}

function fieldsOf({ title, subtitle, price, value }: LabelOptions): Fields {
  return { title, subtitle, price, value }
}

function conflictIn(job: Job<LabelOptions>): string | undefined {
  if (!job.options.stock) return 'Labels need the option stock, as in avery-l7160 or 62x29mm.'
  if (!job.options.design || !hasTemplate(job)) return undefined
  return 'The option design is a ready layout, in place of a template. Remove one of them.'
}

/** Bad input is reported in the result, never thrown. */
export function layOutLabels(job: Job<LabelOptions>, context: LabelContext): Outcome<LabelRun> {
  const conflict = conflictIn(job)
  if (conflict) return refused(badOption(conflict), job.at, context)
  const { options } = job
  const { format = 'pdf', naming, pictures: folder } = context
  const files = folder ? context.files.from({ folder }) : context.files
  const dpi = Number(job.barcodeOptions.dpi) || undefined
  // A size that is meant for a site's pages would keep labels from being fitted.
  const { module: _, height: __, ...defaults } = context.defaults ?? {}
  if (USUAL_DPI[format]) defaults.dpi ??= USUAL_DPI[format]
  return fillTemplate<Printed, LabelRun>(
    job,
    { ...context, defaults },
    {
      fields: fieldsOf(options),
      completeFields: (table) =>
        fieldsOf(options.design ? withDesignColumns(options, table) : options),
      allowsNoBarcode: options.design === 'address',
      needsRows: true,
      renderer(template, names, fields) {
        const nameOf = naming && names.filler(naming.pattern, naming.escape)
        const settings = { hasTemplate: hasTemplate(job), format, files, dpi, nameOf }
        return new LabelRenderer({ ...options, ...fields }, template, names, settings)
      },
    },
  )
}
