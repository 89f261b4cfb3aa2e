// Colour profiles (ICC.1) of the kind that cameras and screens have: three curves and a matrix.
// Without sharp, this is what turns Adobe RGB or Display P3 into sRGB.

type Triple = readonly number[]
type Curve = (value: number) => number

/** From the profiles' XYZ, whose white is D50, to linear sRGB. */
const TO_SRGB: readonly Triple[] = [
  [3.1339, -1.6169, -0.4906],
  [-0.9788, 1.9161, 0.0335],
  [0.0719, -0.229, 1.4052],
]
const TAG_TABLE = 128
/** Steps of linear light. With so many, the darkest still differ by less than one in 255. */
const STEPS = 4095
/** A profile that moves no channel of these colours by more than 2 in 255 is sRGB. */
const SAMPLES = [200, 30, 40, 255, 40, 200, 60, 255, 50, 60, 200, 255, 20, 20, 20, 255]

const ENCODED = Uint8Array.from({ length: STEPS + 1 }, (_, step) => {
  const light = step / STEPS
  return Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055))
})

function tagOf(profile: Buffer, name: string): Buffer {
  const end = TAG_TABLE + 4 + 12 * profile.readUInt32BE(TAG_TABLE)
  for (let at = TAG_TABLE + 4; at < end; at += 12) {
    const start = profile.readUInt32BE(at + 4)
    if (profile.toString('latin1', at, at + 4) === name)
      return profile.subarray(start, start + profile.readUInt32BE(at + 8))
  }
  throw new RangeError(`There is no tag ${name}.`)
}

function numbersIn(tag: Buffer, start: number): number[] {
  const length = Math.floor((tag.length - start) / 4)
  return Array.from({ length }, (_, index) => tag.readInt32BE(start + 4 * index) / 0x10000)
}

function curveOf(tag: Buffer): Curve {
  if (tag.toString('latin1', 0, 4) === 'para') {
    const [gamma = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = numbersIn(tag, 12)
    const power: Curve = (x) => Math.max(0, a * x + b) ** gamma
    return tag.readUInt16BE(8) < 3 ? (x) => power(x) + c : (x) => (x < d ? c * x + f : power(x) + e)
  }
  const count = tag.readUInt32BE(8)
  const entry = (index: number): number => tag.readUInt16BE(12 + 2 * index)
  if (count < 2) return (x) => x ** (count === 0 ? 1 : entry(0) / 0x100)
  return (x) => {
    const place = x * (count - 1)
    const [below, above] = [entry(Math.floor(place)), entry(Math.ceil(place))]
    return (below + (above - below) * (place % 1)) / 0xffff
  }
}

/** What each value of one channel adds to linear red, green and blue. */
function sharesOf(profile: Buffer, channel: string): Float32Array {
  const curve = curveOf(tagOf(profile, `${channel}TRC`))
  const [x = 0, y = 0, z = 0] = numbersIn(tagOf(profile, `${channel}XYZ`), 8)
  const primary = TO_SRGB.map((row) => row[0]! * x + row[1]! * y + row[2]! * z)
  const shares = new Float32Array(3 * 256)
  for (let value = 0; value < 256; value++) {
    const light = STEPS * curve(value / 255)
    shares.set(
      primary.map((share) => share * light),
      3 * value,
    )
  }
  return shares
}

/** Turns pixels into sRGB in place. It leaves them, and gives false, for a profile of another kind. */
export function convertToSrgb(rgba: Uint8Array, profile: Buffer): boolean {
  let shares: Float32Array[]
  try {
    shares = ['r', 'g', 'b'].map((channel) => sharesOf(profile, channel))
  } catch (error) {
    if (error instanceof RangeError) return false
    throw error
  }
  const [ofRed, ofGreen, ofBlue] = shares as [Float32Array, Float32Array, Float32Array]
  for (let at = 0; at < rgba.length; at += 4) {
    const red = 3 * rgba[at]!
    const green = 3 * rgba[at + 1]!
    const blue = 3 * rgba[at + 2]!
    for (let channel = 0; channel < 3; channel++) {
      const light = ofRed[red + channel]! + ofGreen[green + channel]! + ofBlue[blue + channel]!
      rgba[at + channel] = ENCODED[Math.max(0, Math.min(STEPS, Math.round(light)))]!
    }
  }
  return true
}

/** Whether it is for RGB, and gives other colours than sRGB. Greys and inks are printed as they are. */
export function changesColours(profile: Buffer): boolean {
  if (profile.toString('latin1', 16, 20) !== 'RGB ') return false
  const samples = Uint8Array.from(SAMPLES)
  if (!convertToSrgb(samples, profile)) return true
  return samples.some((value, at) => Math.abs(value - SAMPLES[at]!) > 2)
}
