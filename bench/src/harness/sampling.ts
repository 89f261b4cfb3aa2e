export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/**
 * Runs every trial once a round, so that a slow spell of the machine falls on all of them, and
 * each round from a different one. Gives the median of each figure that a trial returns.
 */
export async function interleave<Figure extends string>(
  rounds: number,
  trials: readonly (() => Record<Figure, number> | Promise<Record<Figure, number>>)[],
): Promise<Record<Figure, number>[]> {
  const samples = trials.map((): Record<Figure, number>[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < trials.length; turn++) {
      const index = (round + turn) % trials.length
      samples[index]!.push(await trials[index]!())
    }
  }
  return samples.map((results) => {
    const medians = { ...results[0]! }
    for (const name in medians) medians[name] = median(results.map((result) => result[name]))
    return medians
  })
}
