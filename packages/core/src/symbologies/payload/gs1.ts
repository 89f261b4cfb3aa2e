// The matrix symbols that carry GS1 data.
import { readLink } from '../../gs1/digital-link.ts'
import { bracketed, elementString, readElements } from '../../gs1/elements.ts'
import { LOOKS, type Look } from '../../looks.ts'
import { encodeDataMatrix } from '../matrix/datamatrix.ts'
import { encodeQr, qrSymbol } from '../matrix/qr.ts'
import type { TextSymbology } from '../symbology.ts'

/** GS1's least modules in mm: at the till, and on medicines and devices, which have only Data Matrix. */
const LEAST = { retail: 0.396, healthcare: 0.254 }
const MOST = 0.99

function limited(look: Look, least: number): Look {
  return { ...look, module: { least, target: look.module.target, most: MOST } }
}

const QR = limited(LOOKS.qr, LEAST.retail)
const MATRIX = limited(LOOKS.matrix, LEAST.healthcare)
const RETAIL_MATRIX = limited(LOOKS.matrix, LEAST.retail)

export const gs1DataMatrix: TextSymbology = {
  name: 'gs1-datamatrix',
  title: 'GS1 DataMatrix',
  aliases: ['gs1datamatrixrectangular'],
  kind: 'matrix',
  options: ['check', 'shape', 'size'],
  encode(value, settings, notify) {
    const elements = readElements(this.title, value, notify, settings)
    const pattern = encodeDataMatrix(this.title, elementString(elements), settings, { gs1: true })
    return { look: MATRIX, pattern, text: bracketed(elements) }
  },
}

export const gs1Qr: TextSymbology = {
  name: 'gs1-qr',
  title: 'GS1 QR Code',
  aliases: ['gs1qrcode'],
  kind: 'matrix',
  options: ['check', 'ecc', 'version', 'mask'],
  encode(value, settings, notify) {
    const elements = readElements(this.title, value, notify, settings)
    const pattern = encodeQr(this.title, elementString(elements), settings, { gs1: true })
    return { look: QR, pattern, text: bracketed(elements) }
  },
}

export const gs1Link: TextSymbology = {
  name: 'gs1-link',
  title: 'GS1 Digital Link',
  aliases: ['gs1digitallink', 'gs1dlqrcode'],
  kind: 'matrix',
  options: ['check', 'domain', 'ecc', 'version', 'mask', 'logo'],
  encode(value, settings, notify) {
    const { link, elements } = readLink(this.title, value, settings, notify)
    return { ...qrSymbol(this.title, link, settings), look: QR, text: bracketed(elements) }
  },
}

export const gs1LinkDataMatrix: TextSymbology = {
  name: 'gs1-link-datamatrix',
  title: 'GS1 Digital Link Data Matrix',
  aliases: ['gs1dldatamatrix'],
  kind: 'matrix',
  options: ['check', 'domain', 'shape', 'size'],
  encode(value, settings, notify) {
    const { link, elements } = readLink(this.title, value, settings, notify)
    const pattern = encodeDataMatrix(this.title, link, settings)
    return { look: RETAIL_MATRIX, pattern, text: bracketed(elements) }
  },
}
