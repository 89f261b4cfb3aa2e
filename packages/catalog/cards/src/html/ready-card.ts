// The content of a card, and of a line sheet's product, that the options describe.
import type { Plan } from '../plan.ts'
import { fieldNodes, PRODUCT_FIELDS, type Field } from '../table.ts'
import { markedTable, photoBox, Shown, sized, tableRow } from './parts.ts'
import type { CardContent } from './template-card.ts'

const FOOT: Field[] = ['price', 'was', 'value']

/** The product's own fields, and then its variants as `drawVariants` has them. */
function content(
  plan: Plan,
  parts: CardContent['parts'],
  drawVariants: (variants: VariantLine[]) => string,
): CardContent {
  const names = Object.keys(fieldNodes(plan))
  const at = (name: Field): number => names.indexOf(name)
  const [image, badge] = [at('image'), at('badge')]
  const texts: Field[] = plan.options.product ? ['description'] : ['subtitle', 'description']
  const heading = [at('title'), ...texts.map(at)]
  return {
    parts,
    draw(product) {
      const shown = new Shown(product)
      const thumbnails = shown.thumbnails(image)
      const lines = product.variants.map((variant, index): VariantLine => ({
        thumbnail: thumbnails?.[index],
        instead: shown.instead(index, [badge, ...heading]),
        field: (name) => variant.parts[at(name)] ?? '',
      }))
      const text = heading.map((part) => shown.once(part)).join('') + drawVariants(lines)
      if (image < 0) return { photo: '', text: shown.once(badge) + text }
      return { photo: photoBox(shown.once(image) + shown.once(badge)), text }
    },
  }
}

interface VariantLine {
  thumbnail: string | undefined
  /** What it has in place of the product's badge, title and description. */
  instead: string
  field(name: Field): string
}

export function readyCard(plan: Plan, photoSizes: string): CardContent {
  const parts = Object.values(fieldNodes(plan)).map((node) => sized(node, photoSizes))
  const foot = ({ thumbnail, instead, field }: VariantLine): string => {
    const picture = thumbnail === undefined ? '' : `<div class="qz-thumbnail">${thumbnail}</div>`
    const name = plan.options.product ? instead + field('subtitle') : ''
    const variant = name && `<div class="qz-variant">${name}</div>`
    return `<div class="qz-foot">${picture}${variant}${FOOT.map(field).join('')}</div>`
  }
  return content(plan, parts, (lines) => lines.map(foot).join(''))
}

export function readyProduct(plan: Plan, photoSizes: string): CardContent {
  const { row } = markedTable(plan)
  const parts = Object.entries(fieldNodes(plan)).map(([name, node], index) =>
    PRODUCT_FIELDS.some((field) => field === name) ? sized(node, photoSizes) : row[index]!,
  )
  return content(plan, parts, (lines) => {
    const hasOwn = lines.some(({ instead }) => instead)
    const rows = lines.map(({ thumbnail, instead, field }) => {
      const picture = thumbnail === undefined ? '' : `<td class="qz-thumbnail">${thumbnail}</td>`
      const own = hasOwn ? `<td class="qz-variant">${instead}</td>` : ''
      const cells = [field('subtitle') || '<td></td>', field('was'), field('price'), field('value')]
      return tableRow(picture + own + cells.join(''))
    })
    return `<table class="qz-table"><tbody>${rows.join('')}</tbody></table>`
  })
}
