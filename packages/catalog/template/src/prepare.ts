// All that is settled about a template before any row is read.
import { readDefaults } from '@quietzone/core'
import { BarcodeSlot, type Inherited } from './barcodes/slot.ts'
import { fieldBesideTemplate, templateOfFields, type Fields } from './fields.ts'
import { hasTemplate, type CatalogContext, type Job } from './job.ts'
import { parseTemplate } from './parse.ts'
import { Placeholders, type Placeholder } from './placeholders.ts'
import { markSeparators } from './separators.ts'
import { picturesIn, type Template } from './template.ts'

export interface PreparedTemplate {
  template: Template
  placeholders: Placeholders
  /** One for each of the template's barcodes. */
  slots: BarcodeSlot[]
}

function templateOf(job: Job, fields: Fields, placeholders: Placeholders, type?: string): Template {
  const { body, at } = job
  if (!hasTemplate(job)) return templateOfFields(fields, at, placeholders)
  const unused = ['value', ...Object.keys(fields)].find((name) => fields[name] !== undefined)
  if (unused) throw fieldBesideTemplate(unused, fields[unused]!)
  return parseTemplate(body, { line: at.line + 1, column: at.column }, placeholders, type)
}

/** In a template, the fence's options are defaults, which pass over types that they do not suit. */
function inherit(job: Job, context: CatalogContext, placeholders: Placeholders): Inherited {
  const fence: Record<string, unknown> = {}
  const literal: Record<string, unknown> = {}
  for (const [name, raw] of Object.entries(job.barcodeOptions)) {
    const marked = typeof raw === 'string' ? placeholders.mark(raw) : raw
    if (marked !== raw || !hasTemplate(job)) fence[name] = marked
    else literal[name] = raw
  }
  const checked = readDefaults(literal)
  const defaults = { ...context.defaults, ...checked }
  const hasOwnLocale = job.hasOnlyLanguage
  return { fence, defaults, check: checked.check, logo: context.logo, hasOwnLocale }
}

/** The placeholders that begin the path of a picture or a logo. */
export function pictureStarts({ template, placeholders, slots }: PreparedTemplate): Placeholder[] {
  const addresses = picturesIn(template.nodes).map(({ properties }) =>
    placeholders.pattern(String(properties.src)),
  )
  const starts = [...addresses, ...slots.map(({ logo }) => logo)].map((pattern) => pattern[0])
  return starts.filter((start) => typeof start === 'number')
}

/** @throws {BarcodeError} */
export function prepareTemplate(
  job: Job,
  fields: Fields,
  context: CatalogContext,
): PreparedTemplate {
  const placeholders = new Placeholders(job.body)
  const inherited = inherit(job, context, placeholders)
  const template = templateOf(job, fields, placeholders, inherited.defaults.type)
  markSeparators(template.nodes, placeholders)
  const slots = template.barcodes.map(
    (barcode) => new BarcodeSlot(barcode, inherited, placeholders),
  )
  return { template, placeholders, slots }
}
