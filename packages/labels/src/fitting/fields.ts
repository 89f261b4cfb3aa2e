// A label without a template: its title, subtitle and price, set as its design has them.
import type { Block, Setting } from '@quietzone/layout'
import type { Placeholders, Template } from '@quietzone/template'
import type { LabelOptions } from '../options.ts'

type Field = 'title' | 'subtitle' | 'price'
type Look = Omit<Setting, 'className'> & { bold?: boolean }

const SUBTITLE: Look = { scale: 0.85 }
const PRICE: Look = { scale: 1.45, bold: true, keepsLines: true, leastScale: 0.8 }

const LOOKS: Record<NonNullable<LabelOptions['design']> | 'plain', Record<Field, Look>> = {
  plain: { title: { scale: 1 }, subtitle: SUBTITLE, price: PRICE },
  price: {
    title: { scale: 1, bold: true },
    subtitle: { scale: 0.8 },
    price: { ...PRICE, scale: 3.6, leastScale: 1.6 },
  },
  asset: { title: { scale: 0.95, bold: true }, subtitle: { scale: 0.8 }, price: SUBTITLE },
  address: { title: { scale: 1.15, bold: true }, subtitle: { scale: 1.1 }, price: SUBTITLE },
}

/** Reads the nodes of the default template, which are a paragraph for each field. */
export function fieldBlocks(
  { nodes, barcodes }: Template,
  { design }: LabelOptions,
  names: Placeholders,
): Block[] {
  const blocks = nodes.flatMap((node): Block[] => {
    const text = node.type === 'element' ? node.children[0] : undefined
    if (node.type !== 'element' || text?.type !== 'text') return []
    const field = String(node.properties.className).replace('qz-', '') as Field
    const { bold, ...look } = LOOKS[design ?? 'plain'][field]
    const className = field === 'price' ? 'qz-lead qz-price' : `qz-${field}`
    // Neither a fence nor most shells can give a line break as itself.
    const marked = design === 'address' ? text.value.replaceAll('\\n', '\n') : text.value
    const runs = [{ pattern: names.pattern(marked), style: { bold } }]
    return [
      {
        kind: 'text',
        runs,
        pictures: [],
        setting: { ...look, className, keepsWords: field === 'price' },
      },
    ]
  })
  if (barcodes.length > 0) blocks.push({ kind: 'symbols', indexes: [0], align: undefined })
  return blocks
}
