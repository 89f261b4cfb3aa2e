// The one writer of sheets as HTML. sheets.css has the rules for its class names.
import { escapeHtml, MM_PER_INCH } from '@quietzone/core'
import type { Drawing, Flow, Item, Label, Page } from '../drawing.ts'
import { apply, invert, turnedSize } from '../geometry.ts'
import { labelToPage } from '../paint/page.ts'
import type { Size } from '../paper.ts'
import { mm, pageSize, ruleLink } from './css.ts'
import { itemHtml, LINE_HEIGHT } from './items.ts'
import { WebFonts } from './web-fonts.ts'

/** How much sheets.css enlarges a sheet for print, as long as no module passes `module` mm. */
const MOST = { zoom: 4, module: 8 }

/**
 * Sheets begin at the page's corner, whatever the site puts around its content. WebKit has no
 * named pages, so there the site's own margins must go. The rest of the site is contained: what
 * stands out of it would shrink every page, and what is fixed would be printed on every sheet.
 */
const BARE_PAGE =
  '@media print{.qz-labels,:has(.qz-labels){display:block!important;max-width:none!important;' +
  'min-height:0!important;margin:0!important;padding:0!important;border:0!important}' +
  ':has(.qz-labels)>:not(.qz-labels,.qz,.qz-svg,:has(.qz-labels,.qz,.qz-svg))' +
  '{position:static!important;contain:paint}}' +
  '@supports (background:-webkit-named-image(i)){@page{margin:0!important}}'

/** Text is set as it was measured, whatever the site's styles say, and boxes are printed. */
const AS_MEASURED =
  'letter-spacing:0;word-spacing:0;text-indent:0;text-transform:none;' +
  'text-rendering:geometricPrecision;-webkit-text-size-adjust:none;' +
  '-webkit-print-color-adjust:exact;print-color-adjust:exact'

function pageName({ width, height }: Page): string {
  return `qz-${Math.round(width * 100)}x${Math.round(height * 100)}`
}

function pageRule(page: Page): string {
  const noHeads = '@top-left{content:none}@bottom-right{content:none}'
  return `@page ${pageName(page)}{${pageSize(page)};margin:0;${noHeads}}`
}

/**
 * In a column that is narrower than the sheet, its labels wrap like words. A sheet that was scaled
 * down would not scan. A container's query takes no custom property, so this is not in sheets.css.
 */
function narrowRule(page: Page): string {
  if (page.labels.some(({ turn = 0 }) => turn % 180)) return ''
  if (page.labels.every(({ width }) => 2 * width > page.width)) return ''
  return (
    `@container ${pageName(page)} (width<${mm(page.width)}){` +
    '.qz-labels .qz-sheet{width:100%!important;height:auto!important;contain:content!important}' +
    '.qz-sheet>div{display:flex!important;flex-wrap:wrap;justify-content:center;gap:2mm;padding:2mm}' +
    '.qz-label{position:relative!important;inset:0!important;outline:1px dashed #ccc}' +
    '.qz-ruler{display:none}}'
  )
}

function pageStyle(page: Page): string {
  return `page:${pageName(page)};--q-page-w:${mm(page.width)};--q-page-h:${mm(page.height)}`
}

/** A label is laid out as it is read, and then turned about its middle. */
const faceSize = (label: Label): Size => turnedSize(label, label.turn)

function labelSize(label: Label): string {
  const { width, height } = faceSize(label)
  return `--q-label-w:${mm(width)};--q-label-h:${mm(height)}`
}

function flowOf({ items: [item] }: Label): Flow | undefined {
  return item?.kind === 'flow' ? item : undefined
}

function insetOf(label: Label, { x, y, width, height }: Flow): string {
  const { width: across, height: down } = faceSize(label)
  return [y, across - x - width, down - y - height, x].map(mm).join(' ')
}

function firstFlow({ pages }: Drawing): Flow | undefined {
  return pages[0]?.labels.map(flowOf).find(Boolean)
}

/**
 * With `dpi`, symbols begin a quarter of a dot off the printer's grid: however a driver rounds,
 * it rounds every edge alike.
 */
function offGrid(length: number, dot: number): number {
  return (Math.round(length / dot - 0.25) + 0.25) * dot
}

function withSymbolsOffGrid(label: Label, dot: number): Item[] {
  const face = labelToPage(label)
  return label.items.map((item) => {
    if (item.kind !== 'symbol') return item
    const [left, top] = apply(face, item.x, item.y)
    const [x, y] = apply(invert(face), offGrid(left, dot), offGrid(top, dot))
    return { ...item, x, y }
  })
}

/** A symbol of whole dots, centred in a box of whole dots, is off the grid as that box is. */
function withFlowOffGrid(label: Label, flow: Flow, dot: number): Label {
  const width = Math.ceil(flow.width / dot) * dot
  const x = flow.x - (width - flow.width) / 2
  const [left, top] = apply(labelToPage(label), x, flow.y)
  const corner = { x: label.x + offGrid(left, dot) - left, y: label.y + offGrid(top, dot) - top }
  return { ...label, ...corner, items: [{ ...flow, x, width }] }
}

function onPrinter(label: Label, dpi: number | undefined): Label {
  if (!dpi) return label
  const dot = MM_PER_INCH / dpi
  const flow = flowOf(label)
  if (flow) return withFlowOffGrid(label, flow, dot)
  return { ...label, items: withSymbolsOffGrid(label, dot) }
}

class HtmlWriter {
  readonly #drawing: Drawing
  readonly #webFonts: WebFonts
  /** The first page's and the first label's sizes stand on the root, and others where they differ. */
  readonly #usual: { page: string; label: string; flow: string | undefined }
  readonly #pageRules = new Map<string, string>()
  #largestModule = 0
  #last: { items: readonly Item[]; html: string } | undefined

  constructor(drawing: Drawing) {
    const [page] = drawing.pages
    const label = page?.labels[0]
    this.#drawing = drawing
    this.#webFonts = new WebFonts(drawing.fonts)
    this.#usual = {
      page: page ? pageStyle(page) : '',
      label: label ? labelSize(label) : '',
      flow: firstFlow(drawing)?.sizes,
    }
  }

  write(): string {
    const { pages } = this.#drawing
    let sheets = ''
    for (const page of pages) sheets += this.#sheet(page)
    const fonts = this.#webFonts.finish()
    const zoom = Math.min(MOST.zoom, Math.floor(MOST.module / this.#largestModule) || 1)
    const type = `--q-font:1em/${LINE_HEIGHT} ${fonts.text};--q-code:${fonts.code}`
    const style = [this.#usual.page, this.#usual.label, `--q-zoom:${zoom}`, type, AS_MEASURED]
    const { flow } = this.#usual
    if (pages[0]) style.push(`container-name:${pageName(pages[0])}`)
    if (flow) style.push(flow)
    const set = flow === undefined ? ' qz-set' : ''
    const outline = pages[0]?.labels.some((label) => label.outline) ? ' qz-outline' : ''
    const rules = ruleLink([...this.#pageRules.values(), BARE_PAGE, fonts.rules].join(''))
    const root = `class="qz-labels${set}${outline}" style="${escapeHtml(style.join(';'))}"`
    return `<div ${root}>${rules}${sheets}</div>`
  }

  #sheet(page: Page): string {
    const style = pageStyle(page)
    if (!this.#pageRules.has(style)) this.#pageRules.set(style, pageRule(page) + narrowRule(page))
    const labels = page.labels.map((label) => this.#label(onPrinter(label, this.#drawing.dpi)))
    const marks = page.marks?.length ? `<div class="qz-ruler">${this.#items(page.marks)}</div>` : ''
    const own = style === this.#usual.page ? '' : ` style="${style}"`
    return [`<div class="qz-sheet"${own}><div>`, ...labels, marks, '</div></div>'].join('')
  }

  #label(label: Label): string {
    const { width, height } = faceSize(label)
    const left = label.x + (label.width - width) / 2
    const top = label.y + (label.height - height) / 2
    const size = labelSize(label)
    let style = `left:${mm(left)};top:${mm(top)}`
    if (size !== this.#usual.label) style += `;${size}`
    if (label.turn) style += `;rotate:${label.turn}deg`
    if (label.round) style += ';border-radius:50%'
    // Under `qz-set`, the stylesheet says this.
    if (this.#usual.flow !== undefined) style += ';position:absolute'
    const flow = flowOf(label)
    if (flow) style += `;--q-inset:${insetOf(label, flow)}`
    if (flow && flow.sizes !== this.#usual.flow) style += `;${flow.sizes}`
    const classes = flow?.beside ? 'qz-label qz-beside' : 'qz-label'
    const row = flow?.row === undefined ? '' : ` data-row="${flow.row}"`
    return `<div class="${classes}"${row} style="${style}">${this.#items(label.items)}</div>`
  }

  #items(items: readonly Item[]): string {
    if (items === this.#last?.items) return this.#last.html
    let html = ''
    for (const item of items) {
      if ('module' in item) this.#largestModule = Math.max(this.#largestModule, item.module)
      html += itemHtml(item, this.#drawing.fonts, this.#webFonts)
    }
    this.#last = { items, html }
    return html
  }
}

/** The drawing as one line of HTML, which needs our stylesheet. */
export function writeHtml(drawing: Drawing): string {
  return new HtmlWriter(drawing).write()
}
