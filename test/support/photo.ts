import { createHash } from 'node:crypto'
import { PNG } from 'pngjs'

/** A PNG that is large enough to be worth scaling. */
export function noisyPhoto(width = 400, height = 40) {
  const png = new PNG({ width, height })
  png.data = createHash('shake128', { outputLength: 4 * width * height }).digest()
  for (let alpha = 3; alpha < png.data.length; alpha += 4) png.data[alpha] = 255
  return PNG.sync.write(png)
}
