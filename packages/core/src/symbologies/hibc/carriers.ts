// The four symbols that carry HIBC data.
import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import { checkMode } from '../linear/check.ts'
import { accept } from '../linear/faults.ts'
import { encodeDataMatrix } from '../matrix/datamatrix.ts'
import { encodeQr } from '../matrix/qr.ts'
import type { TextSymbology } from '../symbology.ts'
import { hibcData, hibcText } from './data.ts'

const wording = { holds: 'the characters of Code 39' }

export const hibc128: TextSymbology = {
  name: 'hibc-128',
  title: 'HIBC Code 128',
  aliases: ['hibccode128'],
  kind: 'linear',
  options: ['check'],
  encode(value, settings) {
    const data = hibcData(this.title, value, settings)
    const pattern = accept(encodeBars('code128', data), this.title, data, wording)
    return { look: LOOKS.plain, pattern, text: hibcText(data) }
  },
}

export const hibc39: TextSymbology = {
  name: 'hibc-39',
  title: 'HIBC Code 39',
  aliases: ['hibccode39'],
  kind: 'linear',
  options: ['check', 'ratio'],
  encode(value, settings) {
    const data = hibcData(this.title, value, settings)
    const result = encodeBars('code39', data, checkMode({ check: 'none' }), settings.ratio ?? 3)
    const pattern = accept(result, this.title, data, wording)
    return { look: LOOKS.plain, pattern, text: hibcText(data) }
  },
}

export const hibcDataMatrix: TextSymbology = {
  name: 'hibc-datamatrix',
  title: 'HIBC Data Matrix',
  aliases: ['hibcdatamatrixrectangular'],
  kind: 'matrix',
  options: ['check', 'shape', 'size'],
  encode(value, settings) {
    const data = hibcData(this.title, value, settings)
    const pattern = encodeDataMatrix(this.title, data, settings)
    return { look: LOOKS.matrix, pattern, text: hibcText(data) }
  },
}

export const hibcQr: TextSymbology = {
  name: 'hibc-qr',
  title: 'HIBC QR Code',
  aliases: ['hibcqrcode'],
  kind: 'matrix',
  options: ['check', 'ecc', 'version', 'mask'],
  encode(value, settings) {
    const data = hibcData(this.title, value, settings)
    return { look: LOOKS.qr, pattern: encodeQr(this.title, data, settings), text: hibcText(data) }
  },
}
