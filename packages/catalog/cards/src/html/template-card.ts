// The content of a card that has a template.
import { compileFill } from '@quietzone/catalog/template'
import type { ElementContent } from 'hast'
import type { Plan } from '../plan.ts'
import type { Product } from '../products.ts'
import { markedTable, photoBox, Shown, sized, SHOWN, tableRow, withTitles } from './parts.ts'

export interface CardContent {
  parts: ElementContent[]
  draw(product: Product<string>): { photo: string; text: string }
}

export function headOf(plan: Plan): string {
  const fill = compileFill(markedTable(plan).head, plan.names)
  return fill({ cells: [], barcodes: [], notify() {} })
}

/** The cells of a table of variants are parts too, and follow the others. */
export function templateCard(plan: Plan, photoSizes: string): CardContent {
  const { parts: all, variantTable, options } = plan
  const tableAt = variantTable ? all.indexOf(variantTable) : -1
  const photoAt = plan.hasPhoto ? 0 : -1
  const blocks = withTitles(all.filter((part) => part !== variantTable)).map((part, index) =>
    sized(part, index === photoAt ? photoSizes : SHOWN.inCard(options.columns)),
  )
  const cells = variantTable ? markedTable(plan).row : []
  const head = variantTable ? headOf(plan) : ''

  function withTable({ variants }: Product<string>, shown: Shown): string {
    const thumbnails = shown.thumbnails(photoAt)
    const rows = variants.map(({ parts }, index) => {
      const lead = thumbnails ? `<td class="qz-thumbnail">${thumbnails[index]}</td>` : ''
      return tableRow(lead + parts.slice(blocks.length).join(''))
    })
    const corner = thumbnails ? '<td class="qz-thumbnail"></td>' : ''
    const table = `<table class="qz-table"><thead><tr>${corner}${head}</tr></thead><tbody>${rows.join('')}</tbody></table>`
    const others = blocks.map((_, part) => (part === photoAt ? '' : shown.each(part)))
    return others.toSpliced(tableAt, 0, table).join('')
  }

  function withoutTable({ variants, shared }: Product<string>, shown: Shown): string {
    const thumbnails = shown.thumbnails(photoAt)
    const firstOwn = Math.max(shared, photoAt + 1)
    const own = variants.map(({ parts }, index) => {
      const lead = thumbnails ? `<div class="qz-thumbnail">${thumbnails[index]}</div>` : ''
      return lead + parts.slice(firstOwn).join('')
    })
    return variants[0]!.parts.slice(photoAt + 1, firstOwn).join('') + own.join('')
  }

  return {
    parts: [...blocks, ...cells],
    draw(product) {
      const shown = new Shown(product)
      return {
        photo: photoAt < 0 ? '' : photoBox(shown.once(photoAt)),
        text: (variantTable ? withTable : withoutTable)(product, shown),
      }
    },
  }
}
