// Each library's way from a value to markup: linear types with their text, and QR at level M.
import { DOMImplementation, XMLSerializer } from '@xmldom/xmldom'
import bwip from 'bwip-js'
import * as etiket from 'etiket'
import JsBarcode from 'jsbarcode'
import encodeQR from 'qr'
import qrcode from 'qrcode'
import { toHtml } from 'quietzone'
import { writeBarcode, type WriterOptions } from 'zxing-wasm/full'
import '../../test/support/zxing.ts'
import { CASES, type Type } from './cases.ts'

export type Render = (value: string) => string | Promise<string>

export interface Library {
  name: string
  types: Partial<Record<Type, Render>>
}

function withJsBarcode(format: string): Render {
  const xmlDocument = new DOMImplementation().createDocument('http://www.w3.org/1999/xhtml', 'html')
  const serializer = new XMLSerializer()
  return (value) => {
    const svg = xmlDocument.createElementNS('http://www.w3.org/2000/svg', 'svg')
    JsBarcode(svg, value, { format, xmlDocument: xmlDocument as unknown as XMLDocument })
    return serializer.serializeToString(svg)
  }
}

function withBwip(bcid: string, options: object = {}): Render {
  return (text) => bwip.toSVG({ bcid, text, ...options })
}

function withZxing(format: WriterOptions['format'], options: WriterOptions = {}): Render {
  return async (value) => (await writeBarcode(value, { format, ...options })).svg
}

export const OURS: Library = {
  name: 'Quietzone',
  types: Object.fromEntries(CASES.map(({ type }) => [type, (value) => toHtml(value, { type })])),
}

const PEERS: readonly Library[] = [
  {
    name: 'etiket',
    types: {
      code128: (value) => etiket.barcode(value, { type: 'code128', showText: true }),
      ean13: (value) => etiket.barcode(value, { type: 'ean13', showText: true }),
      qr: (value) => etiket.qrcode(value, { ecLevel: 'M' }),
      datamatrix: (value) => etiket.datamatrix(value),
      aztec: (value) => etiket.aztec(value),
      pdf417: (value) => etiket.pdf417(value),
    },
  },
  { name: 'qr', types: { qr: (value) => encodeQR(value, 'svg', { ecc: 'medium' }) } },
  { name: 'qrcode', types: { qr: (value) => qrcode.toString(value, { type: 'svg' }) } },
  {
    name: 'JsBarcode',
    types: { code128: withJsBarcode('CODE128'), ean13: withJsBarcode('EAN13') },
  },
  {
    name: 'zxing-wasm',
    types: {
      code128: withZxing('Code128', { addHRT: true }),
      ean13: withZxing('EAN13', { addHRT: true }),
      qr: withZxing('QRCode', { options: 'ecLevel=M' }),
      datamatrix: withZxing('DataMatrix'),
      aztec: withZxing('Aztec'),
      pdf417: withZxing('PDF417'),
    },
  },
  {
    name: 'bwip-js',
    types: {
      code128: withBwip('code128', { includetext: true }),
      ean13: withBwip('ean13', { includetext: true }),
      qr: withBwip('qrcode', { eclevel: 'M' }),
      datamatrix: withBwip('datamatrix'),
      aztec: withBwip('azteccode'),
      pdf417: withBwip('pdf417'),
    },
  },
]

export const LIBRARIES: readonly Library[] = [OURS, ...PEERS]

/** The libraries that have a type, ours first. */
export function librariesWith(type: Type): Library[] {
  return LIBRARIES.filter((library) => library.types[type])
}

export async function renderAll(library: Library, type: Type, values: string[]): Promise<string[]> {
  const markup: string[] = []
  for (const value of values) markup.push(await library.types[type]!(value))
  return markup
}
