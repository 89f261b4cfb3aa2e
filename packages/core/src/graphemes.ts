// Text in the characters and the words that a reader sees.

/** Each of these is a grapheme among the others: Latin and Cyrillic letters, and most of Chinese. */
const STAND_ALONE =
  /^[\n -~\u00a0-\u024f\u2010-\u2027€™\u0400-\u045f\u3001\u3002\u4e00-\u9fff\uff01-\uff5e]*$/

const segmenters: Partial<Record<'word' | 'grapheme', Intl.Segmenter>> = {}

/**
 * On Node 20 each segment copies all of its text, so text is segmented a window at a time. What
 * lies in a window's margin may depend on what follows, and is left to the next.
 */
const WINDOW = { length: 512, margin: 64 }

/** Where each segment begins. */
export function segmentStarts(text: string, granularity: 'word' | 'grapheme'): number[] {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity }))
  const starts = [0]
  for (let length = WINDOW.length; ;) {
    const from = starts.at(-1)!
    const isLast = from + length >= text.length
    for (const { index } of segmenter.segment(text.slice(from, from + length))) {
      if (index > 0 && (isLast || index < length - WINDOW.margin)) starts.push(from + index)
    }
    if (isLast) return starts
    length = starts.at(-1) === from ? 2 * length : WINDOW.length
  }
}

/** The characters as a reader counts them. Text must never be cut inside one. */
export function graphemes(text: string): string[] {
  if (STAND_ALONE.test(text)) return text.split('')
  return segmentStarts(text, 'grapheme').map((start, at, starts) =>
    text.slice(start, starts[at + 1]),
  )
}
