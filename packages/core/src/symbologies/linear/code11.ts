import type { TextSymbology } from '../symbology.ts'
import { twoWidth } from './two-width.ts'

export const code11: TextSymbology = twoWidth(
  { name: 'code11', title: 'Code 11', aliases: ['usd8'] },
  { holds: 'digits and hyphens' },
)
