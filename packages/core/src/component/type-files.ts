interface TypeFile {
  types: readonly string[]
  /** The modules of wasm/families that its types call, if only to suggest a fix. */
  families: readonly string[]
}

const file = (types: string, families: string): TypeFile => ({
  types: types.split(' '),
  families: families.split(' '),
})

/** Each file of `symbologies` that defines types. A browser's bundle can take one without the rest. */
export const TYPE_FILES: Readonly<Record<string, TypeFile>> = {
  'linear/addon': file('ean2 ean5', 'retail'),
  'linear/codabar': file('codabar', 'other-linear'),
  'linear/code11': file('code11', 'other-linear'),
  'linear/code128': file('code128', 'code128'),
  'linear/code39': file('code39 code39-ascii', 'code39'),
  'linear/code93': file('code93', 'other-linear'),
  'linear/databar': file(
    'databar databar-limited databar-stacked databar-stacked-omni databar-expanded databar-expanded-stacked',
    'databar',
  ),
  'linear/ean': file('ean13 ean8 upca', 'retail'),
  'linear/gs1-128': file('gs1-128', 'code128'),
  'linear/gtin': file('gtin', 'retail two-of-five'),
  'linear/medicines': file('pzn code32', 'code39'),
  'linear/msi': file('msi', 'other-linear'),
  'linear/pharmacode': file('pharmacode', 'other-linear'),
  'linear/postnet': file('postnet', 'other-linear'),
  'linear/publication': file('isbn issn ismn', 'retail'),
  'linear/sscc': file('sscc', 'code128'),
  'linear/two-of-five': file('itf itf14 industrial25', 'two-of-five'),
  'linear/upce': file('upce', 'retail'),
  'hibc/carriers': file('hibc-128 hibc-39 hibc-datamatrix hibc-qr', 'code128 code39 datamatrix qr'),
  'matrix/aztec': file('aztec', 'aztec qr'),
  'matrix/datamatrix': file('datamatrix', 'datamatrix qr'),
  'matrix/micro-qr': file('micro-qr', 'small-qr qr'),
  'matrix/pdf417': file('pdf417', 'pdf417 qr'),
  'matrix/qr': file('qr', 'qr'),
  'matrix/rmqr': file('rmqr', 'small-qr qr'),
  'payload/epc': file('epc', 'qr'),
  'payload/event': file('event', 'qr'),
  'payload/gs1': file('gs1-datamatrix gs1-qr gs1-link gs1-link-datamatrix', 'datamatrix qr'),
  'payload/otp': file('otp', 'qr'),
  'payload/swiss-qr': file('swiss-qr', 'qr'),
  'payload/vcard': file('vcard', 'qr'),
  'payload/wifi': file('wifi', 'qr'),
}
