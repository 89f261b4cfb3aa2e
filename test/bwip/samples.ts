// bwip-js's own sample of each of its types, and the options that ask the same of us.
import bwipjs from 'bwip-js'
import { RARE_TYPES } from '@quietzone/core/bwip'

const DRAWING =
  /^(includetext|guardwhitespace|includecheckintext|inkspread|showborder|border\w+|height|backgroundcolor)/

/** Our own types have our own options, and no escapes unless asked. */
const OURS = {
  isbn: { value: '978-1-56581-231-4', addon: '90000' },
  issn: { value: '0311-175X', addon: '17' },
  code39: { check: 'add' },
  code39ext: { check: 'add' },
  interleaved2of5: { value: '02401234567', check: 'add', ratio: 2 },
  code2of5: { check: 'add' },
  industrial2of5: { check: 'add' },
  rationalizedCodabar: { check: 'add' },
  code11: { check: 'add' },
  msi: { check: 'add' },
  pzn: { value: '01234562' },
  // The sample has a combined address, which banks no longer take.
  swissqrcode: { accept: 'bank-rule' },
  pdf417: { columns: 2 },
  datamatrixrectangular: { shape: 'rectangle' },
  datamatrixrectangularextension: { size: '8x96' },
  rectangularmicroqrcode: { version: 'R17x139' },
}

/** Our `pzn` is the eight-digit number that replaced bwip-js's default. */
const THEIRS = { pzn: { text: '0123456', pzn8: true } }

export const SAMPLES = bwipjs.symbolList.map(({ bcid: type, text, opts }) => {
  const words = opts.split(' ').filter((word) => word && !DRAWING.test(word))
  const theirs = Object.fromEntries(
    words.map((word) => [word.split('=')[0], word.split('=')[1] ?? true]),
  )
  const isRare = RARE_TYPES.some(({ name }) => name === type)
  const plain = type === 'swissqrcode' ? text.replaceAll('^CR^LF', '\r\n') : text
  const { value = plain, ...options } = OURS[type] ?? {}
  const passed = isRare && words.length > 0 ? { bwip: words.join(' ') } : {}
  return {
    type,
    isRare,
    value,
    options: { type, ...options, ...passed },
    theirs: { bcid: type, text, ...theirs, ...THEIRS[type] },
  }
})
