const QR = ['canvas', 'codewords', 'inset', 'masks', 'patterns', 'segments'].map(
  (name) => `matrix/qr/${name}`,
)

/**
 * The small modules for browsers, each with what its sources' paths begin with. They hold the same
 * encoders as the whole module, compiled for size.
 */
export const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  code128: ['linear/code128'],
  retail: ['linear/addon', 'linear/ean', 'linear/upc', 'linear/isbn', 'linear/issn'],
  'two-of-five': ['linear/itf', 'linear/industrial25'],
  code39: ['linear/code39'],
  databar: ['linear/databar'],
  'other-linear': [
    'linear/codabar',
    'linear/code11',
    'linear/code93',
    'linear/msi',
    'linear/pharmacode',
    'linear/postnet',
  ],
  qr: ['matrix/qr/qr', ...QR, 'matrix/reed_solomon'],
  'small-qr': ['matrix/qr/micro', 'matrix/qr/rectangular', ...QR, 'matrix/reed_solomon'],
  datamatrix: ['matrix/datamatrix/', 'matrix/reed_solomon'],
  aztec: ['matrix/aztec/', 'matrix/reed_solomon'],
  pdf417: ['matrix/pdf417/'],
}
