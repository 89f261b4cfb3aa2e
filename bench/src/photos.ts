// Stand-ins for a camera's photos. Like those, they have detail at every scale, so they are hard
// to compress both whole and scaled down.
import { join } from 'node:path'
import sharp from 'sharp'

export const PHOTO = { width: 4000, height: 3000 }

/** Each photo is another part of one scene, which is larger by this many pixels each way. */
const SPARE = 1000
const SCENE = { width: PHOTO.width + SPARE, height: PHOTO.height + SPARE, channels: 3 } as const
/** The pixels that a speck of noise covers, and how far it strays from grey. */
const OCTAVES = [
  [400, 90],
  [100, 50],
  [25, 30],
  [6, 20],
  [2, 14],
] as const
const CAMERA_QUALITY = 90

async function makeScene(): Promise<Uint8ClampedArray> {
  const scene = new Uint8ClampedArray(SCENE.width * SCENE.height * SCENE.channels).fill(128)
  let seed = 1
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 24
  for (const [speck, strength] of OCTAVES) {
    const [width, height] = [Math.ceil(SCENE.width / speck), Math.ceil(SCENE.height / speck)]
    const noise = new Uint8Array(width * height * SCENE.channels).map(random)
    const layer = await sharp(noise, { raw: { ...SCENE, width, height } })
      .resize(SCENE.width, SCENE.height, { fit: 'fill' })
      .raw()
      .toBuffer()
    for (let at = 0; at < scene.length; at++) scene[at]! += ((layer[at]! - 128) * strength) / 128
  }
  return scene
}

/** Gives the name and the bytes of each file. */
export async function writePhotos(
  folder: string,
  count: number,
): Promise<{ name: string; size: number }[]> {
  const scene = await makeScene()
  const photos = Array.from({ length: count }, async (_, index) => {
    const name = `photo-${index}.jpg`
    const { size } = await sharp(scene, { raw: SCENE })
      .extract({ ...PHOTO, left: (index * 37) % SPARE, top: (index * 91) % SPARE })
      .jpeg({ quality: CAMERA_QUALITY, optimiseCoding: false })
      .toFile(join(folder, name))
    return { name, size }
  })
  return Promise.all(photos)
}
