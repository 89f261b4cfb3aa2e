// Reads a catalog's options once, and runs cards or labels.
import { layOutLabels, type LabelContext, type LabelRun } from '@quietzone/catalog/labels'
import { refused, type CatalogContext, type Job, type Outcome } from '@quietzone/catalog/template'
import type { RawOptions } from '@quietzone/core'
import type { Point } from '@quietzone/core/markup'
import { readCatalogOptions, type CatalogOptions, type Kind } from './options.ts'

/** The place is that of its fence. */
export interface CatalogRequest extends Point {
  options: RawOptions
  /** The template, if it has one. */
  body: string
}

/** @throws {BarcodeError} */
export function readJob(
  { options, body, line, column }: CatalogRequest,
  kind: Kind,
  context: CatalogContext,
): Job<CatalogOptions> {
  return { ...readCatalogOptions(options, kind, context), body, at: { line, column } }
}

/** Bad input is reported in the result, never thrown. */
export function runLabels(request: CatalogRequest, context: LabelContext): Outcome<LabelRun> {
  try {
    return layOutLabels(readJob(request, 'labels', context), context)
  } catch (error) {
    return refused(error, { line: request.line, column: request.column }, context)
  }
}
