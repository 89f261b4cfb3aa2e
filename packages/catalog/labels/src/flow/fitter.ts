// Fits rows to labels whose text a browser sets, for a template that has CSS of its own.
import { mm, sizedSymbol, type Flow, type Fonts } from '@quietzone/catalog/drawing'
import { escapeCell, fillSpans, type FilledRow } from '@quietzone/catalog/template'
import { largest, missingCharacters, Paragraph, isEmoji } from '@quietzone/catalog/typeset'
import { badOption } from '@quietzone/core'
import { areaOf, roomsOf } from '../fitting/area.ts'
import type { Advice, RowFitter } from '../fitting/larger-stock.ts'
import { doesNotFit, reportUndersize } from '../fitting/undersize.ts'
import type { LabelOptions } from '../options.ts'
import type { Printed } from '../packing.ts'
import type { Stock } from '../stock/stock.ts'
import { isText, LEAD_SCALE, type Line, type TextLine } from './lines.ts'
import {
  captionOf,
  LINE_HEIGHT,
  planLabel,
  withoutCaption,
  type FlowRoom,
  type FlowPlan,
} from './plan.ts'

/**
 * In mm. Text grows with the root of a label's height, since a taller label is there to hold more:
 * from about 5 pt, which can just be read, to 13 pt.
 */
const TEXT = { perRootOfHeight: 0.58, least: 1.9, most: 4.6 }
/** Each step of shrinking leaves text this share of its size. */
const SHRINK = 0.92

export interface FlowSources {
  /** Why the labels need a browser. */
  reason: string
  fonts: Fonts
  advice: Advice
  /** Whether the browser is on this machine, and so has its fonts. */
  isPrintedHere: boolean
}

/** @throws {BarcodeError} If the options ask for what only our own layout does. */
function checkOptions(options: LabelOptions, stock: Stock, reason: string): void {
  const option = (['align', 'font'] as const).find((name) => options[name])
  if (!option && !stock.endless) return
  throw badOption(
    `${option ? `The option ${option}` : 'Continuous tape'} is not for labels that a browser lays ` +
      `out, and these need one, as they have ${reason}. Remove one or the other.`,
  )
}

/** Each barcode as HTML, which is empty for one that is refused. */
function symbolsOf(
  row: FilledRow,
  { places, beside }: FlowPlan,
  advice: Advice,
): { html: string; sizes: string }[] {
  return row.barcodes.map((barcode, index) => {
    const { fit, room } = places[index]!
    try {
      if (fit.verdict === 'too-small') throw doesNotFit(barcode, room)
      reportUndersize(row, index, fit, advice)
      return sizedSymbol(beside ? withoutCaption(barcode) : barcode, fit.module, fit.bars)
    } catch (error) {
      row.refuse(index, error)
      return { html: '', sizes: '' }
    }
  })
}

/** `font` is the size of text that is smaller than the run's. */
function contentOf(
  row: FilledRow,
  lines: readonly Line[],
  plan: FlowPlan,
  symbols: string[],
  font: number | undefined,
): string {
  const sized = (html: string): string =>
    font ? `<div style="width:100%;font-size:${mm(font)}">${html}</div>` : html
  const fill = (line: TextLine): string => sized(line.fill({ ...row, barcodes: symbols }))
  if (plan.beside) {
    const caption = escapeCell(captionOf(row.barcodes[0]!))
    const number = caption && `<div class="qz-number" translate="no">${caption}</div>`
    return `${symbols[0]}<div>${plan.kept.map(fill).join('')}${number && sized(number)}</div>`
  }
  const filled = lines.map((line) => {
    if (isText(line)) return plan.kept.includes(line) ? fill(line) : ''
    const html = line.map((index) => symbols[index]).join('')
    return line.length > 1 ? `<div class="qz-row">${html}</div>` : html
  })
  return filled.join('')
}

function paragraphOf({ runs }: TextLine, row: FilledRow, sources: FlowSources): Paragraph {
  const spans = runs.flatMap(({ pattern, style }) =>
    fillSpans(pattern, row).map((span) => ({ ...style, ...span })),
  )
  const paragraph = new Paragraph(spans, sources.fonts)
  // A browser draws emoji from fonts that we cannot read.
  const missing = paragraph.missing.filter((character) => !isEmoji(character))
  if (sources.isPrintedHere && missing.length > 0) {
    const pattern = runs.flatMap((run) => run.pattern)
    row.notify(pattern, 'missing-character', missingCharacters(missing))
  }
  return paragraph
}

/** With the largest text that is whole, or else with as much of the smallest as there is room for. */
function bestPlan(lines: readonly Line[], row: FilledRow, usual: FlowRoom): [FlowPlan, FlowRoom] {
  const planFor = (room: FlowRoom): FlowPlan => planLabel(lines, row.barcodes, room)
  const keepsAll = ({ kept }: FlowPlan): boolean => kept.length === usual.paragraphs.size
  for (let room = usual; ; room = { ...room, font: Math.max(TEXT.least, room.font * SHRINK) }) {
    const plan = planFor(room)
    if (keepsAll(plan)) return [plan, room]
    if (room.font > TEXT.least) continue
    const wraps = largest(room.height / room.font, (rows) =>
      keepsAll(planFor({ ...room, wraps: rows })),
    )
    const cut = { ...room, wraps: Math.max(1, wraps) }
    return [planFor(cut), cut]
  }
}

/** @throws {BarcodeError} */
export function flowFitter(
  lines: readonly Line[],
  stock: Stock,
  options: LabelOptions,
  sources: FlowSources,
): RowFitter {
  checkOptions(options, stock, sources.reason)
  const area = areaOf(stock, options)
  const { width, height } = roomsOf(area, true)[0]!
  const box = {
    x: (area.label.width - width) / 2 + area.shift.x,
    y: (area.label.height - height) / 2 + area.shift.y,
    width,
    height,
  }
  const font = Math.min(TEXT.most, Math.max(TEXT.least, TEXT.perRootOfHeight * Math.sqrt(height)))
  const text = `--q-text:${mm(font)};--q-leading:${LINE_HEIGHT};--q-lead:${LEAD_SCALE}em`

  function fit(row: FilledRow): Printed {
    const paragraphs = new Map(
      lines.filter(isText).map((line) => [line, paragraphOf(line, row, sources)]),
    )
    const [plan, room] = bestPlan(lines, row, { width, height, font, wraps: Infinity, paragraphs })
    const sized = symbolsOf(row, plan, sources.advice)
    // The label gives the first symbol its size, and any that is like it.
    const usual = sized[0]?.sizes ?? ''
    const symbols = sized.map(({ html, sizes }) =>
      sizes && sizes !== usual ? `<span style="${sizes}">${html}</span>` : html,
    )
    const isCut = room.wraps < Infinity
    if (isCut && !symbols.includes('')) {
      row.notify(
        [],
        'text-cut',
        `The label has no room for all of its text. ${sources.advice(row)}`,
      )
    }
    const html = contentOf(row, lines, plan, symbols, room.font < font ? room.font : undefined)
    const sizes = `${text};--q-wraps:${isCut ? room.wraps : 'none'};${usual}`
    const module = Math.max(0, ...plan.places.map((place) => place.fit.module))
    const flow: Flow = { kind: 'flow', ...box, html, sizes, module, beside: plan.beside }
    if (sources.isPrintedHere) flow.row = row.row
    return { items: [flow], size: stock.label }
  }
  return { fit }
}
