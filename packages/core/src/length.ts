/** Millimetres per unit. */
const UNITS = { mm: 1, cm: 10, in: 25.4, mil: 0.0254, pt: 25.4 / 72, px: 25.4 / 96 } as const

export const MM_PER_INCH: number = UNITS.in
export const MM_PER_PX: number = UNITS.px

/** Reads `15mm`, `13mil`, `2px`, `0.5in`, `1cm` or `9pt` as millimetres. */
export function parseLength(text: string): number | undefined {
  if (text.length > 32) return undefined
  const match = /^(-?(?:\d+\.?\d*|\.\d+)) ?(mm|cm|in|mil|pt|px)$/.exec(text.trim().toLowerCase())
  return match ? Number(match[1]) * UNITS[match[2] as keyof typeof UNITS] : undefined
}

/** A number with at most four decimals and no trailing zeros. */
export function trimmed(value: number): number {
  return Math.round(value * 1e4) / 1e4
}

/** Millimetres as a CSS length; in `px` when that is a whole number. */
export function cssLength(mm: number): string {
  const px = trimmed(mm / MM_PER_PX)
  return Number.isInteger(px) ? `${px}px` : `${trimmed(mm)}mm`
}
