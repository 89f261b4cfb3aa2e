// From options, a template and rows to labels: a drawing, or HTML if only a browser can lay it out.
import { badOption, layOut, type CatalogRequest, type Outcome } from '@quietzone/catalog'
import { FlowingLabels } from './browser/flowing-labels.ts'
import { LabelFiles, NeedsBrowser, type FileContext } from './files.ts'
import { Labels, type DrawnLabels } from './labels.ts'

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

function drawn(request: CatalogRequest, context: LabelContext, files: LabelFiles) {
  const { naming, onSite = false, asHtml = false } = context
  const dpi = (typeof request.options === 'object' && Number(request.options.dpi)) || undefined
  const hasTemplate = request.body.trim() !== ''
  return layOut(request, context, (options, template, names) => {
    if (!options.stock)
      throw badOption('Labels need the option stock, as in avery-l7160 or 62x29mm.')
    if (options.design && hasTemplate) {
      throw badOption(
        'The option design is a ready layout, in place of a template. Remove one of them.',
      )
    }
    const name = naming && names.filler(naming.pattern, naming.escape)
    return new Labels(options, template, names, { hasTemplate, files, onSite, asHtml, dpi, name })
  })
}

function flowing(
  request: CatalogRequest,
  context: LabelContext,
  needsBrowser: string,
): Outcome<LabelRun> {
  const { output: html, ...outcome } = layOut(
    request,
    context,
    (options, template, names) => new FlowingLabels(options, template, names, needsBrowser),
  )
  return html === undefined ? outcome : { ...outcome, output: { html, needsBrowser } }
}

/** Bad input is reported in the result, never thrown. */
export function layOutLabels(request: CatalogRequest, context: LabelContext): Outcome<LabelRun> {
  const files = new LabelFiles(context)
  let outcome: Outcome<LabelRun>
  try {
    outcome = drawn(request, context, files)
  } catch (error) {
    if (!(error instanceof NeedsBrowser)) throw error
    outcome = flowing(request, context, error.message)
  }
  return { ...outcome, files: [...outcome.files, ...files.paths] }
}
