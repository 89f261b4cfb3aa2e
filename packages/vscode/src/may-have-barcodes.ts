const FENCE_OR_TAG =
  /<\/?(?:code39-)?barcode|(?:```|~~~)[ \t]*barcode|^quietzone:|quietzone\/(?:react|vue|svelte)/im

/** A document that fails this test loads nothing more of the extension. */
export function mayHaveBarcodes(text: string): boolean {
  return FENCE_OR_TAG.test(text)
}
