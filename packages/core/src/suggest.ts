import { distance } from 'fastest-levenshtein'

/** The candidate that `word` is most likely a slip for, if any is close. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.slice(0, 64).toLowerCase()
  let best: string | undefined
  let least = typed.length < 4 ? 2 : 3 + Math.floor(typed.length / 10)
  for (const candidate of candidates) {
    const edits = distance(typed, candidate.toLowerCase())
    if (edits < least) [best, least] = [candidate, edits]
  }
  return best
}
