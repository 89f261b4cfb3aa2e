// The only file that knows HarfBuzz's memory. The JavaScript of harfbuzzjs can only start
// asynchronously, and labels are laid out under `processSync`, so we start its wasm ourselves.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { KIND, type Points } from './points.ts'

type Functions = Record<`hb_${string}` | 'malloc' | 'free', (...values: number[]) => number>

/** A font in HarfBuzz's memory. Its measures are in units of `EM`. */
export type FontHandle = number

export const EM = 2048

/** How far a font's lines reach above and below the baseline. */
export interface LineExtents {
  ascent: number
  descent: number
}

/** A glyph as the shaper placed it. `cluster` is the index of the first character that it draws. */
export interface Placed {
  id: number
  cluster: number
  advance: number
  dx: number
  dy: number
}

const PAGE = 65_536
const WRITABLE = 2
const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [4, 5]
/** The words in hb_glyph_info_t and in hb_glyph_position_t. */
const RECORD = 5

function tag(name: string): number {
  return Buffer.from(name, 'latin1').readUInt32BE()
}

/**
 * A table holds only wasm functions, so this passes ours through a module that imports and exports
 * it. It takes three pointers, the coordinates and one more pointer.
 */
function asWasmFunction(callback: (...values: number[]) => void, coordinates: number): unknown {
  const [i32, f32] = [0x7f, 0x7d]
  const parameters = [i32, i32, i32, ...Array<number>(coordinates).fill(f32), i32]
  const section = (id: number, entry: number[]): number[] => [id, entry.length + 1, 1, ...entry]
  const name = [1, 'f'.charCodeAt(0)]
  const bytes = Uint8Array.of(
    ...Buffer.from('\0asm\x01\0\0\0'),
    ...section(1, [0x60, parameters.length, ...parameters, 0]),
    ...section(2, [...name, ...name, 0, 0]),
    ...section(7, [...name, 0, 0]),
  )
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { f: { f: callback } }).exports.f
}

export class HarfBuzz {
  readonly #exports: WebAssembly.Exports
  readonly #memory: WebAssembly.Memory
  readonly #buffer: number
  #words = new Int32Array()
  #scratch = { at: 0, size: 0 }
  #pen: number | undefined
  #drawn = new Float32Array(3 * 1024)
  #drawnLength = 0

  /** `wasm` is harfbuzz.wasm. */
  constructor(wasm: Uint8Array<ArrayBuffer>) {
    const fail = (): never => {
      throw new Error('HarfBuzz stopped.')
    }
    const env = {
      emscripten_resize_heap: (size: number) => this.#grow(size >>> 0),
      _abort_js: fail,
      _emscripten_runtime_keepalive_clear: fail,
      _setitimer_js: fail,
    }
    const module = new WebAssembly.Module(wasm)
    const imports = { env, wasi_snapshot_preview1: { proc_exit: fail } }
    this.#exports = new WebAssembly.Instance(module, imports).exports
    this.#memory = this.#exports.memory as WebAssembly.Memory
    ;(this.#exports['__wasm_call_ctors'] as () => void)()
    this.#buffer = this.#call('hb_buffer_create')
  }

  /** `file` is bytes or a path. `index` chooses from a collection, and `weight` from a variable font. */
  open(file: Uint8Array | string, index: number, weight: number): FontHandle {
    const { byteOffset, length } = this.#load(file)
    const blob = this.#call('hb_blob_create', byteOffset, length, WRITABLE, 0, 0)
    const font = this.#call('hb_font_create', this.#call('hb_face_create', blob, index))
    this.#call('hb_font_set_scale', font, EM, EM)
    const variation = this.#reserve(8)
    const view = new DataView(this.#memory.buffer, variation)
    view.setUint32(0, tag('wght'), true)
    view.setFloat32(4, weight, true)
    this.#call('hb_font_set_variations', font, variation, 1)
    return font
  }

  /** The glyph of a character, or 0. */
  glyphOf(font: FontHandle, codePoint: number): number {
    const at = this.#reserve(4)
    const found = this.#call('hb_font_get_nominal_glyph', font, codePoint, at)
    return found ? this.#heap()[at / 4]! : 0
  }

  advanceOf(font: FontHandle, glyph: number): number {
    return this.#call('hb_font_get_glyph_h_advance', font, glyph)
  }

  lineOf(font: FontHandle): LineExtents {
    const at = this.#reserve(48)
    this.#call('hb_font_get_h_extents', font, at)
    return { ascent: this.#heap()[at / 4]!, descent: -this.#heap()[at / 4 + 1]! }
  }

  outlineOf(font: FontHandle, glyph: number): Points {
    this.#drawnLength = 0
    this.#call('hb_font_draw_glyph', font, glyph, (this.#pen ??= this.#createPen()), 0)
    return this.#drawn.slice(0, this.#drawnLength)
  }

  /** The glyphs of text in one script and direction, from left to right. */
  shape(font: FontHandle, text: string, rtl: boolean, features: readonly string[]): Placed[] {
    const buffer = this.#buffer
    const featuresAt = this.#reserve(16 * features.length + 2 * text.length)
    const textAt = featuresAt + 16 * features.length
    const view = new DataView(this.#memory.buffer)
    features.forEach((name, index) => {
      // An hb_feature_t: switched on, from the first character to the last.
      this.#heap().set([tag(name), 1, 0, -1], featuresAt / 4 + 4 * index)
    })
    for (let at = 0; at < text.length; at++) {
      view.setUint16(textAt + 2 * at, text.charCodeAt(at), true)
    }
    this.#call('hb_buffer_clear_contents', buffer)
    this.#call('hb_buffer_add_utf16', buffer, textAt, text.length, 0, text.length)
    this.#call('hb_buffer_set_direction', buffer, rtl ? RIGHT_TO_LEFT : LEFT_TO_RIGHT)
    this.#call('hb_buffer_guess_segment_properties', buffer)
    this.#call('hb_shape', font, buffer, featuresAt, features.length)
    return this.#readGlyphs()
  }

  #readGlyphs(): Placed[] {
    const count = this.#call('hb_buffer_get_length', this.#buffer)
    const infos = this.#call('hb_buffer_get_glyph_infos', this.#buffer, 0) / 4
    const positions = this.#call('hb_buffer_get_glyph_positions', this.#buffer, 0) / 4
    const heap = this.#heap()
    const glyphs: Placed[] = []
    for (let at = 0; at < count * RECORD; at += RECORD) {
      glyphs.push({
        id: heap[infos + at]!,
        cluster: heap[infos + at + 2]!,
        advance: heap[positions + at]!,
        dx: heap[positions + at + 2]!,
        dy: heap[positions + at + 3]!,
      })
    }
    return glyphs
  }

  /** A Chinese font has some 20 MB, so a file is read straight into its place. */
  #load(file: Uint8Array | string): Uint8Array {
    if (typeof file !== 'string') {
      const room = this.#allocate(file.length)
      room.set(file)
      return room
    }
    const descriptor = openSync(file, 'r')
    try {
      const room = this.#allocate(fstatSync(descriptor).size)
      return room.subarray(0, readSync(descriptor, room))
    } finally {
      closeSync(descriptor)
    }
  }

  #allocate(length: number): Uint8Array {
    const at = this.#call('malloc', length)
    return new Uint8Array(this.#memory.buffer, at, length)
  }

  #createPen(): number {
    const table = this.#exports['__indirect_function_table'] as WebAssembly.Table
    const pen = this.#call('hb_draw_funcs_create')
    const on = (name: string, coordinates: number, draw: (...values: number[]) => void): void => {
      const slot = table.grow(1)
      table.set(slot, asWasmFunction(draw, coordinates))
      this.#call(`hb_draw_funcs_set_${name}_func`, pen, slot, 0, 0)
    }
    on('move_to', 2, (_pen, _data, _state, x, y) => this.#addPoint(KIND.start, x, y))
    on('line_to', 2, (_pen, _data, _state, x, y) => this.#addPoint(KIND.end, x, y))
    on('quadratic_to', 4, (_pen, _data, _state, x1, y1, x, y) => {
      this.#addPoint(KIND.quadratic, x1, y1)
      this.#addPoint(KIND.end, x, y)
    })
    on('cubic_to', 6, (_pen, _data, _state, x1, y1, x2, y2, x, y) => {
      this.#addPoint(KIND.cubic, x1, y1)
      this.#addPoint(KIND.cubic, x2, y2)
      this.#addPoint(KIND.end, x, y)
    })
    return pen
  }

  #addPoint(kind: number, x: number, y: number): void {
    if (this.#drawnLength === this.#drawn.length) {
      const larger = new Float32Array(2 * this.#drawn.length)
      larger.set(this.#drawn)
      this.#drawn = larger
    }
    this.#drawn[this.#drawnLength++] = kind
    this.#drawn[this.#drawnLength++] = x
    this.#drawn[this.#drawnLength++] = y
  }

  #call(name: keyof Functions, ...values: number[]): number {
    return (this.#exports as Functions)[name]!(...values)
  }

  /** Growing the memory empties every view of it. */
  #heap(): Int32Array {
    if (this.#words.length === 0) this.#words = new Int32Array(this.#memory.buffer)
    return this.#words
  }

  /** Room for one call's arguments. */
  #reserve(size: number): number {
    if (size > this.#scratch.size) {
      this.#call('free', this.#scratch.at)
      this.#scratch = { at: this.#call('malloc', 2 * size), size: 2 * size }
    }
    return this.#scratch.at
  }

  #grow(size: number): boolean {
    this.#memory.grow(Math.ceil((size - this.#memory.buffer.byteLength) / PAGE) + 16)
    return true
  }
}
