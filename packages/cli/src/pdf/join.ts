/** The pages of all parts as one PDF, which has no dates. */
export async function joinPdfs(parts: readonly Uint8Array[]): Promise<Uint8Array> {
  const { PDFDocument } = await import('@cantoo/pdf-lib')
  const whole = await PDFDocument.create({ updateMetadata: false })
  // Adding a page at the end walks past all others, so they go in at the front, the last first.
  for (const bytes of parts.toReversed()) {
    const part = await PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Infinity })
    const pages = await whole.copyPages(part, part.getPageIndices())
    for (const page of pages.reverse()) whole.insertPage(0, page)
  }
  return whole.save({ objectsPerTick: Infinity })
}
