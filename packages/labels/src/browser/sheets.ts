// Puts labels that a browser lays out on their pages.
import { concatenate } from '@quietzone/template'
import { mm, pageSize, ruleLink } from '@quietzone/drawing'
import { MM_PER_INCH, trimmed } from '@quietzone/core'
import { ruler } from '../pages.ts'
import type { Stock } from '../stock/stock.ts'
import type { Face } from './plan.ts'
import type { LabelOptions } from '../options.ts'

const EMPTY_LABEL = '<div class="qz-label"></div>'

/** Sheets begin at the page's corner, whatever the site puts around its content. */
const BARE_ANCESTORS =
  '@media print{:has(.qz-labels){display:block!important;max-width:none!important;' +
  'min-height:0!important;margin:0!important;padding:0!important;border:0!important}}'

function rulerSvg(stock: Stock): string {
  const marks = ruler(stock, stock.page).map((mark) => {
    const corner = `x="${trimmed(mark.x)}" y="${trimmed(mark.y)}"`
    return mark.kind === 'box'
      ? `<rect ${corner} width="${mark.width}" height="${trimmed(mark.height)}"></rect>`
      : `<text ${corner} font-size="${mark.size}">${mark.spans[0]!.text}</text>`
  })
  const box = `0 0 ${stock.page.width} ${stock.page.height}`
  return `<svg class="qz-ruler" viewBox="${box}" aria-hidden="true">${marks.join('')}</svg>`
}

/**
 * Where the columns of labels stand, and how wide their faces are. With `dpi`, symbols begin a
 * quarter of a dot off the printer's grid: however a driver rounds, it rounds every edge alike.
 */
function columnsOf(stock: Stock, face: Face, shift: number, dpi: number | undefined) {
  const { label, grid, margin, pitch } = stock
  const left = margin[0] + shift
  if (!dpi) return { left, tracks: `repeat(${grid[0]},${mm(pitch[0])})`, width: face.width }
  const dot = MM_PER_INCH / dpi
  const middle = (column: number): number => {
    const dots = (left + column * pitch[0] + label.width / 2) / dot
    return ((Math.floor(dots * 2) + 0.5) / 2) * dot
  }
  const tracks = Array.from({ length: grid[0] }, (_, column) => middle(column + 1) - middle(column))
  const width = Math.ceil(face.width / dot) * dot
  return { left: middle(0) - label.width / 2, tracks: tracks.map(mm).join(' '), width }
}

/** `shared` holds the declarations that most labels have in common, and their printer. */
export function assembleSheets(
  labels: string[],
  stock: Stock,
  face: Face,
  options: LabelOptions,
  shared: { style: string; dpi: number | undefined },
): string {
  const { page, label, grid, margin, pitch } = stock
  const { skip = 0, offset = [0, 0], outline } = options
  const perSheet = grid[0] * grid[1]
  const placed = Array<string>(skip).fill(EMPTY_LABEL).concat(labels)
  const end = `</div>${outline ? rulerSvg(stock) : ''}</div>`
  const sheets: string[] = []
  for (let first = 0; first < placed.length; first += perSheet) {
    const onSheet = placed.slice(first, first + perSheet)
    const unused = outline ? EMPTY_LABEL.repeat(perSheet - onSheet.length) : ''
    sheets.push(`<div class="qz-sheet"><div>${concatenate(onSheet)}${unused}${end}`)
  }
  const name = `qz-${Math.round(page.width * 100)}x${Math.round(page.height * 100)}`
  const noHeads = '@top-left{content:none}@bottom-right{content:none}'
  const columns = columnsOf(stock, face, offset[0], shared.dpi)
  const measures = {
    'page-w': mm(page.width),
    'page-h': mm(page.height),
    'label-w': mm(label.width),
    'label-h': mm(label.height),
    grid: `${mm(pitch[1])}/${columns.tracks}`,
    x: mm(columns.left),
    y: mm(margin[1] + offset[1]),
    inset: `${mm((label.height - face.height) / 2)} ${mm((label.width - columns.width) / 2)}`,
    text: mm(face.font),
  }
  const properties = Object.entries(measures).map(([key, value]) => `--q-${key}:${value};`)
  return (
    `<div class="qz-labels${outline ? ' qz-outline' : ''}" ` +
    `style="page:${name};${properties.join('')}${shared.style}">` +
    `${ruleLink(`@page ${name}{${pageSize(page)};margin:0;${noHeads}}${BARE_ANCESTORS}`)}${concatenate(sheets)}</div>`
  )
}
