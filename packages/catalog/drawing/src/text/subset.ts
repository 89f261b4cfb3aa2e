// Cuts a font down to some characters, with HarfBuzz's subsetter.

type Functions = Record<`hb_${string}` | 'malloc' | '_initialize', (...values: number[]) => number>

const WRITABLE = 2
const FLAGS = { noHinting: 0x1, notdefOutline: 0x40 }
const SETS = { nameIds: 4, features: 6 }
/** The names that give a font's licence. */
const LICENCE_NAMES = [13, 14]

export interface Cut {
  /** The font's place in a collection. */
  index?: number
  codePoints: Iterable<number>
  /** The OpenType features to keep. Default: those that a shaper applies by itself. */
  features?: readonly string[]
}

/** `subsetter` is harfbuzz-subset.wasm. The result is an OpenType file, if the font can be cut. */
export function subsetFont(
  subsetter: WebAssembly.Module,
  font: Uint8Array,
  { index = 0, codePoints, features }: Cut,
): Uint8Array | undefined {
  // Each cut has an instance of its own, so nothing needs to be freed.
  const { exports } = new WebAssembly.Instance(subsetter)
  const memory = exports.memory as WebAssembly.Memory
  const call = (name: keyof Functions, ...values: number[]): number =>
    (exports as Functions)[name]!(...values)
  const fill = (set: number, values: Iterable<number>): void => {
    for (const value of values) call('hb_set_add', set, value)
  }

  call('_initialize')
  const at = call('malloc', font.length)
  if (!at) return undefined
  new Uint8Array(memory.buffer).set(font, at)
  const input = call('hb_subset_input_create_or_fail')
  call('hb_subset_input_set_flags', input, FLAGS.noHinting | FLAGS.notdefOutline)
  fill(call('hb_subset_input_unicode_set', input), codePoints)
  fill(call('hb_subset_input_set', input, SETS.nameIds), LICENCE_NAMES)
  if (features) {
    const kept = call('hb_subset_input_set', input, SETS.features)
    call('hb_set_clear', kept)
    fill(
      kept,
      features.map((name) => Buffer.from(name).readUInt32BE()),
    )
  }
  const whole = call(
    'hb_face_create',
    call('hb_blob_create', at, font.length, WRITABLE, 0, 0),
    index,
  )
  const face = call('hb_subset_or_fail', whole, input)
  if (!face) return undefined
  const blob = call('hb_face_reference_blob', face)
  const start = call('hb_blob_get_data', blob, 0)
  return new Uint8Array(memory.buffer).slice(start, start + call('hb_blob_get_length', blob))
}
