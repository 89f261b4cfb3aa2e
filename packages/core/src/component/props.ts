import type { BarcodeError } from '@quietzone/core'
import type { BarcodeProps } from '@quietzone/core/markup'
import type { EncodedBarcode } from './encoded.ts'

/** What `<Barcode>` takes in every framework, beside the attributes of its element. */
export interface ComponentProps<
  Type extends string = string,
  Level extends string = string,
> extends Omit<BarcodeProps<Type, Level>, 'class'> {
  /** The `barcode` of a row that was imported with `?barcode`, in place of a value and options. */
  encoded?: EncodedBarcode | null | undefined
  /** Called when a value is refused in the browser. */
  onError?: ((error: BarcodeError) => void) | undefined
}
