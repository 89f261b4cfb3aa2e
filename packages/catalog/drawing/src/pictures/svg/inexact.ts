// What our reader draws, but not as a browser does.
import { boundsOf, type Path } from '../../geometry.ts'
import type { Area, Image, Region } from '../../paint/canvas.ts'
import { elementsIn, type SvgElement } from './document.ts'
import type { Letters } from './text.ts'

/** Families for which ours is as good an answer as any. */
const OUR_FAMILY = /^\s*(["']?Inter\b|sans-serif|system-ui|$)/i
/** The properties of text that we pass over, and the values with which they do nothing. */
const IGNORED =
  /^(text-transform|text-decoration|baseline-shift|alignment-baseline|word-spacing|writing-mode|direction|font-variant)$/
const NO_EFFECT = /^(none|normal|auto|baseline|ltr|lr|lr-tb|horizontal-tb|0(px)?)$/
/** Among more parts than this, some are taken to overlap. */
const MOST_COMPARED = 200

function propertiesIn(element: SvgElement): [string, string | undefined][] {
  return [...Object.entries(element.own), ...elementsIn(element).flatMap(propertiesIn)]
}

export function inexactText(text: SvgElement, letters: readonly Letters[]): string | undefined {
  const styles = letters.map(({ style }) => style)
  if (styles.some((style) => !OUR_FAMILY.test(style['font-family'] ?? ''))) {
    return 'text in a font of its own'
  }
  const [name] =
    [...styles.flatMap((style) => Object.entries(style)), ...propertiesIn(text)].find(
      ([property, value = 'none']) => IGNORED.test(property) && !NO_EFFECT.test(value),
    ) ?? []
  return name && `text with ${name}`
}

/** Whether a path reaches past the left or right of the picture's edge. */
export function isCutOff(path: Path, edge: Region | undefined): boolean {
  if (!edge || path.length === 0) return false
  const [inner, outer] = [boundsOf(path), boundsOf(edge.path)]
  return inner.left < outer.left || inner.right > outer.right
}

/** By their bounding boxes. */
export function anyOverlap(parts: readonly (Area | Image)[]): boolean {
  if (parts.length > MOST_COMPARED) return true
  const boxes = parts.flatMap((part) => ('path' in part ? boundsOf(part.path) : []))
  return boxes.some((one, at) =>
    boxes
      .slice(at + 1)
      .some(
        ({ left, right, low, high }) =>
          left < one.right && one.left < right && low < one.high && one.low < high,
      ),
  )
}
