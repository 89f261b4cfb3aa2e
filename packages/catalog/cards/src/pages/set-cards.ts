// A catalog as strips for our own pages.
import { A4 } from '@quietzone/catalog/drawing'
import {
  acceptedBy,
  elementsOf,
  textIn,
  type CatalogContext,
  type DrawnGroup,
  type Job,
  type Outcome,
  type Renderer,
} from '@quietzone/catalog/template'
import {
  contentsStrips,
  indexTarget,
  titleStrip,
  Typesetter,
  type Section,
  type Strip,
  type Target,
} from '@quietzone/catalog/typeset'
import { BarcodeError, type Notify } from '@quietzone/core'
import { diagnose, type Diagnostic } from '@quietzone/core/markup'
import { fillCards } from '../cards.ts'
import type { CardOptions } from '../options.ts'
import type { Plan } from '../plan.ts'
import { alone, Products, type Variant } from '../products.ts'
import type { Design } from './design.ts'
import { grid } from './grid.ts'
import { lineSheet } from './line-sheet.ts'
import { priceList } from './price-list.ts'

export interface PrintContext extends CatalogContext {
  /** Called with how many rows are set so far. */
  onRow?: ((count: number) => void) | undefined
}

export interface SetCards {
  section: Section
  setter: Typesetter
  /** What its template has that only a browser sets, such as "its own CSS". It then has no strips. */
  needsBrowser: string | undefined
}

/** What the page that a catalog stands on says of itself. */
export function pageValue({ page }: PrintContext, name: string): string | undefined {
  try {
    return page?.(name)
  } catch (error) {
    if (error instanceof BarcodeError) return undefined
    throw error
  }
}

const DESIGNS = { grid, 'price-list': priceList, 'line-sheet': lineSheet }

/**
 * In mm: what the space above a heading may gain on a full page, the space under one of the second
 * level, and the most that a document's title takes with a line below it.
 */
const HEADING = { stretch: 6, below: 3, title: 30 }
const END_OF_PAGE: Strip = { height: 0, groups: [], endsPage: true }

/** `place` tells the ids apart from those of the document's other catalogs and headings. */
function groupHeadings(
  setter: Typesetter,
  groups: DrawnGroup<unknown>[],
  place: string,
  newPage = false,
) {
  const isNested = groups.some(({ subheading }) => subheading !== undefined)
  const targets: Target[] = []
  const stripFor = (...group: string[]): Strip => {
    const [id, title, depth] = [`${place} ${targets.length}`, group.at(-1)!, group.length - 1]
    targets.push({ id, title, ...(isNested && { depth }) })
    return { ...titleStrip(setter, title, 2 + depth), ids: [id], group, stretch: HEADING.stretch }
  }
  const headings = groups.map(({ heading, subheading }, index): Strip[] => {
    if (heading === undefined) return []
    const begins = heading !== groups[index - 1]?.heading
    const strips = begins ? [stripFor(heading)] : []
    if (begins && newPage) strips.unshift(END_OF_PAGE)
    if (subheading === undefined) return strips
    const second = stripFor(heading, subheading)
    return [...strips, { ...second, ...(begins && { above: 0 }), below: HEADING.below }]
  })
  return { targets, headings }
}

/** The text of a card's title or first heading, which names its photo for a screen reader. */
function titleIn({ template }: Plan): string | undefined {
  const title = elementsOf(template.nodes).find(
    (node) => /^h\d$/.test(node.tagName) || String(node.properties.className) === 'qz-title',
  )
  return title && textIn([title])
}

function renderer(
  plan: Plan,
  job: Job,
  context: PrintContext,
  notify: Notify,
): Renderer<Variant<unknown>, SetCards> {
  const { options, names } = plan
  const { paper = A4 } = options
  const files = context.pictures ? context.files.from({ folder: context.pictures }) : context.files
  const setter = new Typesetter({ ...options, paper }, files, names)
  setter.pictureName = titleIn(plan)
  const design: Design<unknown> = DESIGNS[plan.design](plan, setter)
  const products = options.product ? new Products(options, design.parts, names) : undefined
  const { needsBrowser, fonts, pictures } = setter
  let count = 0
  return {
    adjustTable: products?.adjustTable,
    expectPictures: (addresses) => (needsBrowser ? undefined : pictures.expect(addresses)),
    draw(row) {
      context.onRow?.(++count)
      let index = 0
      try {
        for (; index < row.barcodes.length; index++) {
          const barcode = row.barcodes[index]
          if (barcode) design.makeRoom(barcode, index, row)
        }
        index = 0
        return needsBrowser ? { cells: row.cells, parts: [] } : design.draw(row)
      } catch (error) {
        if (row.barcodes.length === 0) throw error
        row.refuse(index, error)
        return { cells: row.cells, parts: [] }
      }
    },
    assemble(groups) {
      if (needsBrowser) return { section: { paper, fonts, strips: [] }, setter, needsBrowser }
      const place = `line ${job.at.line}`
      const { targets, headings } = groupHeadings(setter, groups, place, options.newPage)
      for (const { title } of targets) setter.checkCharacters(title, notify)
      const sections = groups.map(({ items }, index) => ({
        headings: headings[index]!,
        products: products?.gather(items) ?? items.map(alone),
      }))
      if (options.index) targets.push({ ...targets[0], ...indexTarget(setter) })
      const contents = options.contents ? contentsStrips(setter, targets) : []
      const { strips: own, refit } = design.layOut(sections)
      const strips = contents.concat(own)
      const stripsAfter = (used: number): Strip[] => {
        // A title is not left alone on its page.
        const staysUnder = used < HEADING.title && !options.contents && strips[0] === END_OF_PAGE
        const lead =
          used > 0 && !staysUnder ? [{ height: used, groups: [] }, ...contents] : contents
        const fitted = refit?.(lead)
        return (fitted ? contents.concat(fitted) : strips).slice(Number(staysUnder))
      }
      const section = { paper, fonts, strips, stripsAfter }
      return { section, setter, needsBrowser }
    },
  }
}

/** Bad input is reported in the result, never thrown. */
export function setCards(job: Job<CardOptions>, context: PrintContext): Outcome<SetCards> {
  const diagnostics: Diagnostic[] = []
  const place = { ...job.at, file: context.files.file }
  const notify: Notify = (code, message) =>
    diagnostics.push(...diagnose({ code, message }, acceptedBy(job, context), place))
  const outcome = fillCards(job, context, (plan) => renderer(plan, job, context, notify))
  const hasFailed = diagnostics.some(({ severity }) => severity === 'error')
  return { ...(hasFailed ? {} : outcome), diagnostics: [...outcome.diagnostics, ...diagnostics] }
}
