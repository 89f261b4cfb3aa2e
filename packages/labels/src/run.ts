// From options, a template and rows to labels: a drawing, or HTML if only a browser can lay it out.
import {
  badOption,
  fillTemplate,
  hasTemplate,
  refused,
  type Consumer,
  type Job,
  type Outcome,
} from '@quietzone/template'
import { FlowingLabels } from './browser/flowing-labels.ts'
import { withDesignColumns } from './design-columns.ts'
import { LabelFiles, NeedsBrowser, type FileContext } from './files.ts'
import { Labels, type DrawnLabels } from './labels.ts'
import type { LabelOptions } from './options.ts'

export interface LabelContext extends FileContext {
  /** Set if the labels stand on a site's page, where a picture may be one that only the host finds. */
  onSite?: boolean | undefined
  /** Set if the drawing will be written as HTML, whose length has a limit. */
  asHtml?: boolean | undefined
  /** Asks for each row's label by itself, under a name such as `{sku}.png`. */
  naming?: { pattern: string; escape(cell: string): string } | undefined
}

export interface BrowserLabels {
  html: string
  /** Why, to follow "The labels have". */
  needsBrowser: string
}

export type LabelRun = DrawnLabels | BrowserLabels

function fill<Drawn, Output>(
  job: Job<LabelOptions>,
  context: LabelContext,
  renderer: Consumer<Drawn, Output>['renderer'],
): Outcome<Output> {
  const { options } = job
  const fieldsOf = ({ title, subtitle, price, value }: LabelOptions) => ({
    title,
    subtitle,
    price,
    value,
  })
  // A size that is meant for a site's pages would keep labels from being fitted.
  const { module: _, height: __, ...defaults } = context.defaults ?? {}
  return fillTemplate(
    job,
    { ...context, defaults },
    {
      fields: fieldsOf(options),
      completeFields: (table) =>
        fieldsOf(options.design ? withDesignColumns(options, table) : options),
      allowsNoBarcode: options.design === 'address',
      needsRows: true,
      renderer,
    },
  )
}

function drawn(job: Job<LabelOptions>, context: LabelContext, files: LabelFiles) {
  const { naming, onSite = false, asHtml = false } = context
  const dpi = Number(job.barcodeOptions.dpi) || undefined
  return fill(job, context, (template, names, fields) => {
    const name = naming && names.filler(naming.pattern, naming.escape)
    const settings = { hasTemplate: hasTemplate(job), files, onSite, asHtml, dpi, name }
    return new Labels({ ...job.options, ...fields }, template, names, settings)
  })
}

function flowing(
  job: Job<LabelOptions>,
  context: LabelContext,
  needsBrowser: string,
): Outcome<LabelRun> {
  const { output: html, ...outcome } = fill(
    job,
    context,
    (template, names, fields) =>
      new FlowingLabels({ ...job.options, ...fields }, template, names, needsBrowser),
  )
  return html === undefined ? outcome : { ...outcome, output: { html, needsBrowser } }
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
  const files = new LabelFiles(context)
  let outcome: Outcome<LabelRun>
  try {
    outcome = drawn(job, context, files)
  } catch (error) {
    if (!(error instanceof NeedsBrowser)) throw error
    outcome = flowing(job, context, error.message)
  }
  return { ...outcome, files: [...outcome.files, ...files.paths] }
}
