// The CSS of looks that an option asks for. It travels with the catalog, so other pages do not pay for it.
import type { Plan } from '../cards.ts'

const ACCENT =
  '.qz-accent .qz-group.qz-group{color:var(--q-accent);border-color:currentColor}' +
  '.qz-accent .qz-table thead th,.qz-accent .qz-product .qz-title{border-bottom:1px solid var(--q-accent)}'

/** As on our own pages: no frame, and photos that stand on one line. A grey field keeps the place of one. */
const PHOTOS =
  '.qz-photos .qz-cards .qz-card{padding:0 0 4mm;margin-inline-end:3mm;border:0}' +
  '.qz-photos .qz-card>img,.qz-photos .qz-card:not(:has(>img))::before' +
  '{aspect-ratio:5/4;height:auto;max-height:none;object-position:0 100%;margin-bottom:.3em}' +
  '.qz-photos .qz-card:not(:has(>img))::before{content:"";background:#8881}'

const LINE_SHEET =
  '.qz-product{display:flex;flex-wrap:wrap;gap:2mm 6mm;margin-block:7mm;break-inside:avoid}' +
  '.qz-product.qz-product>div{flex:0 0 min(41mm,45%);margin:0}' +
  '.qz-product.qz-product>:last-child{flex:1 1 22em;min-width:0;overflow:auto hidden}' +
  '.qz-product img{display:block;width:100%;max-height:41mm;object-fit:contain}' +
  '.qz-product div>.qz-title{margin:0;padding-bottom:.3em;border-bottom:1px solid;font-size:1.15em;line-height:1.3}' +
  '.qz-product .qz-table.qz-table{margin:0}' +
  '.qz-product td{border-inline:0;vertical-align:middle}' +
  '.qz-product td[align]{width:0;white-space:nowrap}'

export function lookOf({ options, design }: Plan): string {
  const hasPhotos = design === 'grid' && options.image
  return (
    (design === 'line-sheet' ? LINE_SHEET : '') +
    (hasPhotos ? PHOTOS : '') +
    (options.accent ? ACCENT : '')
  )
}
