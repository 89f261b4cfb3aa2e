import { PNG } from 'pngjs'

export { snapshot } from '../support/scratch.ts'

export { fence } from '../support/markdown.ts'

/** A grey square. */
export function solidPng(size = 2) {
  const png = new PNG({ width: size, height: size })
  png.data.fill(Buffer.from([128, 128, 128, 255]))
  return PNG.sync.write(png)
}
