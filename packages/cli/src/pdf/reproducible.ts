/** The dictionary that holds the dates is a PDF's first object, as Chrome writes it. */
const HEAD_LENGTH = 16_384

/**
 * Blanks the time of printing, which is all that differs between two runs. Spaces take its place,
 * so that the offsets in the file's index stay true.
 */
export function withoutDates(pdf: Buffer): Buffer {
  const head = pdf.toString('latin1', 0, HEAD_LENGTH)
  for (const { 0: entry, index } of head.matchAll(/\/(?:Creation|Mod)Date \(D:[^)]*\)/g)) {
    pdf.fill(' ', index, index + entry.length)
  }
  return pdf
}
