export { isForElement } from './element-props.ts'
export { toEncoded, type EncodedBarcode } from './encoded.ts'
export { encodeProps, type Drawing } from './encode-props.ts'
export type { ComponentProps } from './props.ts'
