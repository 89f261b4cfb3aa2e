// A symbol's size in modules is told to the stylesheet by classes that add up: 167 is
// `qz-w100 qz-w60 qz-w7`. So its box is known before the font arrives, with no inline style for a
// Content-Security-Policy to block.

export type Axis = 'w' | 'h'

/** The decimal places that have classes. */
export const PLACES: Record<Axis, readonly number[]> = { w: [1000, 100, 10, 1], h: [100, 10, 1] }

const known: Record<Axis, string[]> = { w: [], h: [] }

/** The classes for a size, each with a space before it. */
export function sizeClasses(axis: Axis, modules: number): string {
  return (known[axis][modules] ??= PLACES[axis]
    .map((place) => (Math.floor(modules / place) % 10) * place)
    .map((part) => (part > 0 ? ` qz-${axis}${part}` : ''))
    .join(''))
}
