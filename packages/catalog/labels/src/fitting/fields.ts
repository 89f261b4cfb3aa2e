// A label without a template: its title, subtitle and price, set as its design has them.
import type { Fonts } from '@quietzone/catalog/drawing'
import {
  showsFormerPrice,
  type FilledRow,
  type Placeholders,
  type Template,
} from '@quietzone/catalog/template'
import { Paragraph, Text, type Block, type Part, type Setting } from '@quietzone/catalog/typeset'
import type { LabelOptions } from '../options.ts'
import { isPrice } from './arrange.ts'

type Field = 'title' | 'subtitle' | 'was' | 'price'
type FieldSetting = Omit<Setting, 'className'> & { bold?: boolean; struck?: boolean }

const SUBTITLE: FieldSetting = { scale: 0.85 }
const PRICE: FieldSetting = { scale: 1.45, bold: true, keepsLines: true, leastScale: 0.8 }

const SETTINGS: Record<
  NonNullable<LabelOptions['design']> | 'plain',
  Partial<Record<Field, FieldSetting>>
> = {
  plain: { title: { scale: 1 }, subtitle: SUBTITLE, price: PRICE },
  price: {
    title: { scale: 1, bold: true },
    subtitle: { scale: 0.8 },
    was: { scale: 1.1, leastScale: 0.7, keepsLines: true, keepsWords: true, struck: true },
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
    const { bold, struck, ...own } = SETTINGS[design ?? 'plain'][field]!
    const className = field === 'price' ? 'qz-lead qz-price' : `qz-${field}`
    // Neither a fence nor most shells can give a line break as itself.
    const marked = design === 'address' ? text.value.replaceAll('\\n', '\n') : text.value
    const runs = [{ pattern: names.pattern(marked), style: struck ? { struck } : { bold } }]
    const setting = { keepsWords: field === 'price', ...own, className }
    return [{ kind: 'text', runs, pictures: [], setting }]
  })
  if (barcodes.length > 0) blocks.push({ kind: 'symbols', indexes: [0], align: undefined })
  return blocks
}

export function withoutLowerPrice(parts: readonly Part[], row: FilledRow, fonts: Fonts): Part[] {
  const texts = parts.filter((part) => part instanceof Text)
  const was = texts.find(({ setting }) => setting.className === 'qz-was')!
  const price = texts.find(isPrice)!
  if (showsFormerPrice(row, was.pattern, price.pattern)) return [...parts]
  const blank = new Text(new Paragraph([], fonts), was.setting, was.pattern)
  return parts.map((part) => (part === was ? blank : part))
}
