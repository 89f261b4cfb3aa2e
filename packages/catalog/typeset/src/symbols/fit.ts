// The sizes at which a barcode fits a box.
import { turnedSize, type Size } from '@quietzone/catalog/drawing'
import { captionHeight, fullHeight, fullWidth, MM_PER_INCH, type Barcode } from '@quietzone/core'

/** In millimetres. Its size is what the barcode takes in its box, with quiet zones and text. */
export interface Fit extends Size {
  module: number
  /** The bar height. A matrix symbol has none. */
  bars: number
  /** How far its quiet zone reaches past its height, above and below. */
  overhang?: number
  verdict: 'good' | 'narrow' | 'short' | 'too-small'
}

/** Under these, in mm, a handheld scanner cannot be relied on whatever the standard says. */
const FLOOR = { module: 0.15, bars: 2.5 }
/** How far under its standard's least module a symbol may go, with a warning. */
const LEAST_SHARE = 0.7
/** The bar height in mm that general-purpose symbols should have. */
export const LEAST_BARS = 5
/** In a low box, bars are cut short before the module goes under this many mm. */
const STURDY_MODULE = 0.28
/** In mm. Firefox draws no font larger than 2000 px, which is a module of about twice this. */
const LARGEST_MODULE = 8
/**
 * Bar heights that look right: from 15% of the symbol's width, the usual advice for hand scanners,
 * to a quarter of it or 100 modules. A retail symbol looks cut under 60% of its nominal height.
 */
const BARS = { least: 0.15, most: 0.25, modules: 100, retail: 0.6 }
/** Modules are tried in steps of this many mm, unless the printer's dots set the step. */
const STEP = 0.001

/** A size as the barcode has it before `rotate`, or the other way round. */
export function rotated(barcode: Barcode, size: Size): Size {
  return turnedSize(size, barcode.settings.rotate)
}

/** Whether its height follows from its module or its options, and so cannot be cut. */
function isRigid({ encoded, settings }: Barcode): boolean {
  return Boolean(fullHeight(encoded) || encoded.look.shortBars || settings.height)
}

export function floorModule({ encoded: { look } }: Barcode): number {
  return Math.max(FLOOR.module, look.module.least * LEAST_SHARE)
}

/** The least module of the standard. GS1 allows cartons' codes less only outside distribution. */
export function standardModule({ encoded: { look } }: Barcode): number {
  return look.name === 'logistic' || look.bearer ? look.module.target : look.module.least
}

/** The least bar height of the standard. */
export function standardBars(barcode: Barcode): number {
  const { look } = barcode.encoded
  return look.module.most ? look.height * standardModule(barcode) : LEAST_BARS
}

/** The module that the author set, or the only one that the standard allows. */
export function fixedModule({ settings, encoded, module }: Barcode): number | undefined {
  const { least, most } = encoded.look.module
  const isFixed = settings.module ?? (least === most || (fullHeight(encoded) && settings.height))
  return isFixed ? module : undefined
}

/** The height of the bars or the matrix for a module: the least that looks right, and the most. */
function heightRange(barcode: Barcode, module: number): [least: number, most: number] {
  const { encoded, settings } = barcode
  const { look, pattern } = encoded
  const exact = fullHeight(encoded) * module || settings.height
  if (exact) return [exact, exact]
  const usual = look.height * module
  if (look.shortBars) return [usual, usual]
  const most = Math.max(
    usual,
    Math.min(pattern.width * BARS.most, BARS.modules) * module,
    standardBars(barcode),
  )
  return [
    look.guards ? usual * BARS.retail : Math.min(most, pattern.width * BARS.least * module),
    most,
  ]
}

/** The largest whole number from 0 to `most` that passes a test which only small ones pass. */
export function largest(most: number, passes: (steps: number) => boolean): number {
  let [low, high] = [0, Math.floor(most + 1e-6)]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (passes(middle)) low = middle
    else high = middle - 1
  }
  return low
}

function stepOf({ settings: { dpi } }: Barcode): number {
  return dpi ? MM_PER_INCH / dpi : STEP
}

/** A length rounded up to the barcode's steps. */
export function stepUp(barcode: Barcode, length: number): number {
  return Math.ceil(length / stepOf(barcode) - 1e-6) * stepOf(barcode)
}

/** What the layout around a barcode asks of it: a size to grow from, and a largest module. */
interface Bounds {
  least?: Fit
  most?: number
}

/** The largest module, in steps, that the width and the standard allow, up to `most` mm. */
function mostSteps(barcode: Barcode, width: number, most: number): number {
  const { look } = barcode.encoded
  const widest = Math.min(width, look.longest ?? Infinity) / fullWidth(barcode.encoded)
  const module = Math.min(widest, most, look.module.most ?? LARGEST_MODULE)
  return Math.floor(module / stepOf(barcode) + 1e-6)
}

function chooseModule(barcode: Barcode, box: Size, { least, most = Infinity }: Bounds): number {
  const step = stepOf(barcode)
  const leaves = (module: number, bars: number): boolean =>
    bars + captionHeight(barcode, module) <= box.height
  const sturdy = stepUp(barcode, Math.max(STURDY_MODULE, standardModule(barcode))) + 1e-9
  const wanted = leaves(sturdy, standardBars(barcode)) ? standardBars(barcode) : LEAST_BARS
  const fits = (count: number): boolean => {
    const module = count * step
    const [lowest] = heightRange(barcode, module)
    if (isRigid(barcode)) return leaves(module, lowest)
    const bars = module <= sturdy ? FLOOR.bars : Math.max(lowest, wanted)
    return leaves(module, Math.max(bars, least?.bars ?? 0))
  }
  // A small symbol wraps its caption, and can be higher than a large one, so the largest goes first.
  const all = mostSteps(barcode, box.width, most)
  const steps = fits(all) ? all : largest(all, fits)
  return Math.max(steps * step, least?.module ?? 0)
}

/** The barcode with this module, and with bars as near to this height as the box allows. */
function sized(
  barcode: Barcode,
  box: Size,
  module: number,
  wantedBars: number,
  mostBars?: number,
): Fit {
  if (module < floorModule(barcode) - 1e-9) {
    return { module, bars: 0, width: 0, height: 0, verdict: 'too-small' }
  }
  const caption = captionHeight(barcode, module)
  const [least, most] = heightRange(barcode, module)
  const free = Math.floor((box.height - caption) * 100 + 1e-6) / 100
  const bars = isRigid(barcode) ? least : Math.min(mostBars ?? most, free, wantedBars)
  const size = { width: fullWidth(barcode.encoded) * module, height: bars + caption }
  const fit = { module, bars, ...rotated(barcode, size) }
  const overflows = size.width > box.width + 1e-6 || size.height > box.height + 1e-6
  if (overflows || (!isRigid(barcode) && bars < FLOOR.bars)) return { ...fit, verdict: 'too-small' }
  const isNarrow = !fixedModule(barcode) && module < standardModule(barcode) - 1e-6
  if (isNarrow) return { ...fit, verdict: 'narrow' }
  const isShort = !isRigid(barcode) && bars < standardBars(barcode) - 0.02
  return { ...fit, verdict: isShort ? 'short' : 'good' }
}

/** The largest size that fits the room. */
export function fitBarcode(barcode: Barcode, room: Size, bounds: Bounds = {}): Fit {
  const box = rotated(barcode, room)
  return sized(barcode, box, fixedModule(barcode) ?? chooseModule(barcode, box, bounds), Infinity)
}

/** The size with this module, or the largest that the width allows, and with these bars. */
export function fitLike(barcode: Barcode, room: Size, { module, bars }: Fit): Fit {
  const box = rotated(barcode, room)
  const wanted = Math.max(module, stepUp(barcode, standardModule(barcode)))
  const allowed = mostSteps(barcode, box.width, wanted) * stepOf(barcode)
  return sized(barcode, box, fixedModule(barcode) ?? allowed, bars, bars)
}

/** The size with this module and bar height, or less if the room has less. Nothing if none scans. */
export function smallestFit(
  barcode: Barcode,
  room: Size,
  module: number,
  bars: number,
): Fit | undefined {
  const most = fitBarcode(barcode, room)
  if (most.verdict === 'too-small') return undefined
  const wanted = stepUp(barcode, Math.max(module, floorModule(barcode)))
  const chosen = fixedModule(barcode) ?? Math.min(wanted, most.module)
  const fit = sized(barcode, rotated(barcode, room), chosen, Math.max(bars, FLOOR.bars))
  return fit.verdict === 'too-small' ? most : fit
}
