// What is said about a barcode that is smaller than it should be, or cannot be printed at all.
import { describeSize, rounded, type Size } from '@quietzone/catalog/drawing'
import type { FilledRow } from '@quietzone/catalog/template'
import {
  fixedModule,
  floorModule,
  LEAST_BARS,
  rotated,
  standardBars,
  standardModule,
  stepUp,
  type Fit,
} from '@quietzone/catalog/typeset'
import { BarcodeError, captionHeight, fullHeight, fullWidth, type Barcode } from '@quietzone/core'
import type { Stock } from '../stock/stock.ts'
import { usualStock } from '../stock/table.ts'
import { areaOf } from './area.ts'
import type { Advice } from './larger-stock.ts'

/** In modules: the quiet zones with the start, check and stop characters, and one character of data. */
const CODE_128 = { fixed: 55, character: 11 }

export function reportUndersize(row: FilledRow, index: number, fit: Fit, advice: Advice): void {
  if (fit.verdict === 'good') return
  const barcode = row.barcodes[index]!
  const { title } = barcode.symbology
  if (fit.verdict !== 'narrow') {
    const message =
      `The bars of this ${title} fit only ${rounded(fit.bars)} mm high, below the standard's ` +
      `${rounded(standardBars(barcode))} mm, so a scanner needs better aim. For full height, ` +
      'use a taller label or less text.'
    return row.notifyOf(index, 'short-bars', message)
  }
  const facts =
    `This ${title} fits only with a module of ${rounded(fit.module)} mm, below the standard's ` +
    `${rounded(standardModule(barcode))} mm`
  if (fit.module < barcode.encoded.look.module.least - 1e-6) {
    row.notifyOf(index, 'small-module', `${facts}, and may not scan. ${advice(row)}`)
  } else {
    const fix = 'It serves hand scanners; for a conveyor, use a larger label.'
    row.notifyOf(index, 'small-for-cartons', `${facts} for cartons. ${fix}`)
  }
}

/** The box that the barcode needs to meet its standard, or to have the size that was set. */
function neededBox(barcode: Barcode): Size {
  const { encoded, settings } = barcode
  const fixed = fixedModule(barcode) ?? 0
  const module = fixed >= floorModule(barcode) ? fixed : stepUp(barcode, encoded.look.module.least)
  const bars = fullHeight(encoded) * module || (settings.height ?? LEAST_BARS)
  const box = { width: fullWidth(encoded) * module, height: bars + captionHeight(barcode, module) }
  return rotated(barcode, box)
}

function smallestStock(barcode: Barcode): string | undefined {
  const roomy = usualStock().filter((stock) => {
    const isSeveralUp = stock.printer && stock.grid[0] * stock.grid[1] > 1
    if (stock.round || stock.endless || isSeveralUp) return false
    const { inner } = areaOf(stock, {})
    const dpi = barcode.settings.dpi ?? stock.printer?.dpi
    const { width, height } = neededBox({ ...barcode, settings: { ...barcode.settings, dpi } })
    return inner.width >= width && inner.height >= height
  })
  const area = ({ label }: Stock): number => label.width * label.height
  return roomy.sort((a, b) => area(a) - area(b))[0]?.name
}

export function doesNotFit(barcode: Barcode, room: Size, endless?: keyof Size): BarcodeError {
  const { symbology, settings, encoded } = barcode
  const needed = neededBox(barcode)
  const stock = smallestStock(barcode)
  const fixes = [`a larger label${stock ? `, such as ${stock}` : ''}`]
  if (settings.module ?? settings.height) fixes.unshift('no module and no height, to let it fit')
  if (encoded.look.name === 'plain' && settings.module === undefined) {
    const share = Math.min(1, room.width / needed.width)
    const characters = Math.floor(
      (fullWidth(encoded) * share - CODE_128.fixed) / CODE_128.character,
    )
    const shorter = symbology.name === 'code128' && characters > 0 && share < 1
    fixes.push(shorter ? `a value of at most ${characters} characters` : 'a shorter value')
  }
  if (symbology.name !== 'datamatrix' && !encoded.look.module.most) fixes.push('type=datamatrix')
  const isTiny = (fixedModule(barcode) ?? Infinity) < floorModule(barcode)
  const across = endless === 'width' ? room.height : room.width
  const left = endless ? `${rounded(across)} mm across the tape` : describeSize(room)
  const cause = isTiny
    ? `is too small to scan with a module under ${rounded(floorModule(barcode))} mm`
    : `needs ${describeSize(needed)} to scan well, and the label leaves it ${left}`
  const message = `This ${symbology.title} ${cause}. Use ${fixes.join('; or ')}.`
  return new BarcodeError('does-not-fit', message)
}
