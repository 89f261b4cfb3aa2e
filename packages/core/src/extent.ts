import { ADDON_QUIET } from './looks.ts'
import type { Encoded } from './symbologies/symbology.ts'

/** Modules from the element's left edge to the symbol's first module. */
export function leftMargin({ look }: Encoded): number {
  return look.quiet[0] + (look.bearer ?? 0)
}

/** Modules from the symbol's first module to its add-on's first bar. */
export function addonStart({ look, pattern, artwork }: Encoded): number {
  return (artwork ?? pattern).width + look.quiet[1]
}

/** Width in modules with quiet zones, bearer bars and add-on. */
export function fullWidth(encoded: Encoded): number {
  const { look, addon } = encoded
  const after = addon ? addon.width + (look.afterAddon ?? ADDON_QUIET) : (look.bearer ?? 0)
  return leftMargin(encoded) + addonStart(encoded) + after
}

/** Height in modules of a matrix symbol with its quiet zones; 0 for a linear one. */
export function fullHeight({ look, pattern, artwork }: Encoded): number {
  if (artwork) return artwork.height + 2 * look.quiet[0]
  if (!look.rowHeight || pattern.kind !== 'grid') return 0
  return pattern.height * look.rowHeight + 2 * look.quiet[0]
}
