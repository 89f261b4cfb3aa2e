import type { Styles } from '@quietzone/cli/site'

/** Any other flag is an option of the catalog or of its barcodes. */
export interface LabelsFlags {
  out: string
  styles?: Styles
  sandbox?: boolean
  strict?: boolean
  accept?: string
  onError?: 'fail' | 'warn' | 'skip'
  template?: string
  allow?: string[]
  listStock?: true | string[]
  range?: string
  stock?: string
  font?: string
  logo?: string
  locale?: string
  price?: string
}
