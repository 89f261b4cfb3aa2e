// The matrix symbols that carry GS1 data.
import { digitalLink } from '../../gs1/digital-link.ts'
import { bracketed, elementString, readElements } from '../../gs1/elements.ts'
import { LOOKS } from '../../looks.ts'
import { encodeDataMatrix, encodeQr } from '../matrix/index.ts'
import type { TextSymbology } from '../symbology.ts'

export const gs1DataMatrix: TextSymbology = {
  name: 'gs1-datamatrix',
  title: 'GS1 DataMatrix',
  aliases: ['gs1datamatrixrectangular'],
  kind: 'matrix',
  options: ['shape'],
  encode(value, settings, warn) {
    const elements = readElements(this.title, value, warn)
    const pattern = encodeDataMatrix(this.title, elementString(elements), settings, { gs1: true })
    return { look: LOOKS.matrix, pattern, text: bracketed(elements) }
  },
}

export const gs1Qr: TextSymbology = {
  name: 'gs1-qr',
  title: 'GS1 QR Code',
  aliases: ['gs1qrcode'],
  kind: 'matrix',
  options: ['ecc', 'version', 'mask'],
  encode(value, settings, warn) {
    const elements = readElements(this.title, value, warn)
    const pattern = encodeQr(this.title, elementString(elements), settings, { gs1: true })
    return { look: LOOKS.qr, pattern, text: bracketed(elements) }
  },
}

export const gs1Link: TextSymbology = {
  name: 'gs1-link',
  title: 'GS1 Digital Link',
  aliases: ['gs1digitallink', 'gs1dlqrcode'],
  kind: 'matrix',
  options: ['domain', 'ecc', 'version', 'mask'],
  encode(value, settings, warn) {
    const elements = readElements(this.title, value, warn)
    const link = digitalLink(this.title, value, elements, settings.domain)
    return {
      look: LOOKS.qr,
      pattern: encodeQr(this.title, link, settings),
      text: bracketed(elements),
    }
  },
}
