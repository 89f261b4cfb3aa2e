// Calls resvg's WebAssembly. Its own script starts only asynchronously, and hosts may not wait, so
// this file makes the same calls. They are those of the exact version in package.json.
import { readFileSync } from 'node:fs'
import type { ResvgRenderOptions } from '@resvg/resvg-wasm'
import { distPath } from '@quietzone/core/assets'
import type { Size } from '../../paper.ts'
import type { Pixels } from '../worker/planes.ts'

type Call = (...numbers: number[]) => number

let compiled: WebAssembly.Module | undefined

/** One SVG, in a memory of its own, so that a file that fails leaves nothing behind. */
class Tree {
  /** The WebAssembly names each value of ours by its place here. 0 stands for none. */
  readonly #held: unknown[] = [undefined]
  readonly #exports: WebAssembly.Exports
  readonly #pointer: number

  /** @throws If resvg cannot read it. */
  constructor(svg: string, options: ResvgRenderOptions, fonts: readonly Uint8Array[] = []) {
    compiled ??= new WebAssembly.Module(readFileSync(distPath('drawing/resvg.wasm')))
    this.#exports = new WebAssembly.Instance(compiled, { wbg: this.#imports(compiled) }).exports
    const json = Buffer.from(JSON.stringify(options))
    const at = this.#call('__wbindgen_malloc', json.length, 1)
    json.copy(this.#memory, at)
    const source = this.#hold(Buffer.from(svg))
    this.#pointer = this.#attempt('resvg_new', source, at, json.length, this.#hold(fonts))
  }

  simplified(): string {
    const [start = 0, length = 0] = this.#results('resvg_toString', this.#pointer)
    return this.#text(start, length)
  }

  /** Colours are multiplied by their opacity. */
  render(): Uint8Array {
    const image = this.#attempt('resvg_render', this.#pointer)
    return this.#held[this.#call('renderedimage_pixels', image)] as Uint8Array
  }

  get #memory(): Buffer {
    return Buffer.from((this.#exports.memory as WebAssembly.Memory).buffer)
  }

  #hold(value: unknown): number {
    return this.#held.push(value) - 1
  }

  #text(start: number, length: number): string {
    return this.#memory.toString('utf8', start, start + length)
  }

  #call(name: string, ...given: number[]): number {
    return (this.#exports[name] as Call)(...given)
  }

  /** For a function that leaves several numbers on the stack. */
  #results(name: string, ...given: number[]): number[] {
    const at = this.#call('__wbindgen_add_to_stack_pointer', -16)
    this.#call(name, at, ...given)
    return [0, 4, 8].map((offset) => this.#memory.readUInt32LE(at + offset))
  }

  #attempt(name: string, ...given: number[]): number {
    const [value = 0, error = 0, hasFailed] = this.#results(name, ...given)
    if (hasFailed) throw this.#held[error]
    return value
  }

  /** What the WebAssembly asks of JavaScript. None of it reaches a file or the network. */
  #imports(module: WebAssembly.Module): WebAssembly.ModuleImports {
    const held = <Value>(index: number): Value => this.#held[index] as Value
    const hold = (value: unknown): number => this.#hold(value)
    const calls: Record<string, (first: number, second: number, third: number) => unknown> = {
      new_28c5: (start, length) => hold(new Error(this.#text(start, length))),
      new_63b9: (from) => hold(new Uint8Array(held<Uint8Array>(from))),
      memory: () => hold(this.#exports.memory),
      buffer: (memory) => hold(held<WebAssembly.Memory>(memory).buffer),
      newwithbyteoffset: (buffer, start, length) =>
        hold(new Uint8Array(held<ArrayBuffer>(buffer), start, length)),
      values: (list) => hold(held<unknown[]>(list).values()),
      next: (iterator) => hold(held<Iterator<unknown>>(iterator).next()),
      done: (step) => held<IteratorResult<unknown>>(step).done,
      value_: (step) => hold(held<IteratorResult<unknown>>(step).value),
      instanceof: (value) => held(value) instanceof Uint8Array,
      length: (bytes) => held<Uint8Array>(bytes).length,
      set: (to, from, offset) => held<Uint8Array>(to).set(held(from), offset),
      // No source is a string, and nothing is kept for long.
      string_get: (at) => this.#memory.fill(0, at, at + 8),
      object_drop_ref: () => {},
    }
    const entries = WebAssembly.Module.imports(module).map(({ name }) => {
      const known = Object.keys(calls).find((start) =>
        name.replace(/^__[a-z]+_/, '').startsWith(start),
      )
      const fail = (): never => {
        throw new Error(`resvg called ${name}`)
      }
      return [name, known ? calls[known] : fail]
    })
    return Object.fromEntries(entries)
  }
}

/**
 * The same picture with only groups, absolute paths, images and their paints, and no CSS or text.
 * The first font is for text that names none of the others.
 */
export function simplify(svg: string, fonts: readonly Uint8Array[]): string {
  const simplified = new Tree(svg, { font: { defaultFontSize: 16 } }, fonts).simplified()
  // The gradients of text come without ids, one for each use and in that order.
  let [paints, uses] = [0, 0]
  const named = simplified
    .replace(/(?<=<\w+Gradient|<pattern) id=""/g, () => ` id="text:${paints++}"`)
    .replaceAll('"url(#)"', () => `"url(#text:${paints === 1 ? 0 : uses++})"`)
  if (paints > 1 && paints !== uses) throw new Error('its text has several gradients')
  return named
}

/** Stretches a simplified SVG of the size `own`. If `isCrisp`, its edges are not smoothed. */
export function render(svg: string, own: Size, { width, height }: Size, isCrisp = false): Pixels {
  const frame = `width="${width}" height="${height}" viewBox="0 0 ${own.width} ${own.height}"`
  const framed = `<svg xmlns="http://www.w3.org/2000/svg" ${frame} preserveAspectRatio="none">${svg}</svg>`
  const rgba = new Tree(framed, { shapeRendering: isCrisp ? 1 : 2 }).render()
  for (let at = 0; at < rgba.length; at += 4) {
    const opacity = rgba[at + 3]!
    if (opacity === 0 || opacity === 255) continue
    for (let to = at; to < at + 3; to++) rgba[to] = Math.round((rgba[to]! * 255) / opacity)
  }
  return { width, height, rgba }
}
