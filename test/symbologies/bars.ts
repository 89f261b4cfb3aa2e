/** A row of pixels must be repeated this often to be bars, and not text. */
const LEAST_HEIGHT = 3

/** The row as modules, if it is `width` of them from its first dark pixel to its last. */
function toModules(row: string, width: number) {
  const runs = row.replace(/^0+|0+$/g, '').match(/0+|1+/g) ?? []
  const module = runs.join('').length / width
  return runs.map((run) => run[0].repeat(Math.round(run.length / module))).join('')
}

/** The rows of modules, as 0 and 1, that an image of one symbol of `width` modules shows. */
export function rowsOfBars(
  image: { width: number; height: number; data: Uint8Array },
  width: number,
) {
  const heights = new Map<string, number>()
  for (let y = 0; y < image.height; y++) {
    let row = ''
    for (let x = 0; x < image.width; x++) row += image.data[(y * image.width + x) * 4] < 128 ? 1 : 0
    heights.set(row, (heights.get(row) ?? 0) + 1)
  }
  return [...heights]
    .filter(([, height]) => height >= LEAST_HEIGHT)
    .map(([row]) => toModules(row, width))
}
