import { BarcodeError } from '@quietzone/core'

/**
 * The value among those that a tag gives as `value`, as `input` and as its content.
 * @throws {BarcodeError} If it has none, or more than one.
 */
export function soleValue(tagName: string, values: readonly unknown[]): unknown {
  if (values.length > 1) {
    throw new BarcodeError(
      'invalid-syntax',
      `This <${tagName}> has more than one value. Keep one of value, input and the text between ` +
        'the tags. To change the line under the bars, use text="…".',
    )
  }
  if (values.length === 0 || values[0] === true) {
    throw new BarcodeError('empty-value', `This <${tagName}> has no value. Add value="…".`)
  }
  return values[0]
}
