// More symbols than the specimens: one for each way in which the stylesheet lays glyphs out.
import { toHtml } from 'quietzone'
import { scan } from '../support/zxing.ts'
import { pageWith, photograph, SPECIMENS } from './specimens.ts'

const GTIN = { value: '09506000134352', scans: '(01)09506000134352' }

export const KINDS = [
  ...SPECIMENS,
  { type: 'isbn', value: '9780306406157', addon: '90000', scans: '978030640615790000' },
  { type: 'ean13', value: '5901234123457', addon: '12', scans: '590123412345712' },
  { type: 'itf14', value: '15400141288763' },
  { type: 'databar-stacked-omni', ...GTIN },
  { type: 'aztec', value: 'Ticket 12345' },
  { type: 'micro-qr', value: 'BIN-17' },
  { type: 'rmqr', value: 'Tube 2048-A' },
]

/** Every kind with each set of options. */
export function kindsWith(...variants) {
  return variants.flatMap((options) =>
    KINDS.map(({ value, scans = value, ...own }) => ({
      html: toHtml(value, { ...own, ...options }),
      name: JSON.stringify({ ...own, ...options }),
      hasAddon: 'addon' in own,
      scans,
    })),
  )
}

/** The symbols in flowing rows, most of them between pixels. */
export function pageOf(symbols) {
  const body = symbols.map(
    ({ html }, index) => `<p style="padding-left:${(index % 4) / 4}px">${html}</p>`,
  )
  const css = 'body{display:flex;flex-wrap:wrap;gap:9.2px;margin:15px}p{margin:0;max-width:100%}'
  return pageWith(body.join(''), css)
}

/** The symbols that do not scan as they should, each with what was read. */
export async function misread(page, symbols) {
  const pictures = await photograph(page, { selector: '.qz, .qz-svg', around: 3 })
  const wrong = []
  for (const [index, { name, hasAddon, scans }] of symbols.entries()) {
    const eanAddOnSymbol = hasAddon ? 'Require' : 'Ignore'
    const found = await scan(pictures[index], { tryInvert: false, textMode: 'HRI', eanAddOnSymbol })
    const read = found.map(({ text }) => (hasAddon ? text.replace(' ', '') : text)).join()
    if (read !== scans) wrong.push(`${name} reads as "${read}"`)
  }
  return wrong
}
