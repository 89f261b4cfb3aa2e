// Every type of bwip-js that is not one of ours, under its bwip-js name.
import { LOOKS, type Look } from '@quietzone/core'
import { COLOURS, DOTS, FACING_MARK, MAXICODE, postal, ROWS, TWO_TRACK } from './looks.ts'

/** How bwip-js's answer is to be read. `tracks` are bars that differ in height. */
export type Form = 'bars' | 'tracks' | 'cells' | 'rows' | 'dots' | 'hexagons' | 'colours'

export interface RareType {
  name: string
  title: string
  form: Form
  look: Look
  /** The options of bwip-js that change what it encodes. */
  options: readonly string[]
  /** What it holds beyond ASCII: any text, marked as UTF-8, or only Latin-1. */
  charset?: 'eci' | 'latin-1'
  /** Modules of quiet zone that it needs at the sides, if more than its look has. */
  sides?: number
  /** Whether bwip-js words the human-readable line, which is otherwise the value. */
  ownText?: true
  /** Whether it shows its value unless told not to, though it is not linear. */
  captioned?: true
  /** The modules of a wide element, where the raw data only says that it is wide. */
  wide?: number
  /** The height in mm that its standard prescribes. */
  height?: number
}

type Extras = Partial<RareType>

function family(form: Form, look: Look, common: Extras = {}) {
  return (name: string, title: string, options = '', extras: Extras = {}): RareType => {
    const all = [...(common.options ?? []), ...options.split(' ').filter(Boolean)]
    return { name, title, form, look, ...common, ...extras, options: all }
  }
}

const CHECK = 'includecheck validatecheck'
const ESCAPES = 'parse parsefnc'
const LINT = 'dontlint lintreqs'
const ANY_TEXT: Extras = { charset: 'eci' }
const LATIN_1: Extras = { charset: 'latin-1' }
const WORDED: Extras = { ownText: true }
const WIDE: Extras = { sides: 10 }

const bars = family('bars', LOOKS.plain)
const post = family('tracks', postal(2))
const cells = family('cells', LOOKS.matrix)
const rows = family('rows', ROWS)
const dots = family('dots', DOTS, { options: ['rows', 'columns', 'ratio', 'mask', 'fast'] })
const composite = family('rows', ROWS, {
  options: `ccversion cccolumns ${LINT}`.split(' '),
  captioned: true,
})

export const RARE_TYPES: readonly RareType[] = [
  post('onecode', 'USPS Intelligent Mail', '', { look: postal(3.175) }),
  post('planet', 'USPS PLANET', 'validatecheck', { look: postal(3.175) }),
  post('royalmail', 'Royal Mail 4-State', 'validatecheck'),
  post('kix', 'PostNL KIX'),
  post('auspost', 'Australia Post 4-State', 'custinfoenc', { look: postal(6) }),
  post('japanpost', 'Japan Post 4-State', '', { height: 3.4 }),
  post('daft', 'Four-state bars'),
  post('symbol', 'Postal mark', '', { look: FACING_MARK }),
  bars('identcode', 'Deutsche Post Identcode', '', { ...WORDED, wide: 3 }),
  bars('leitcode', 'Deutsche Post Leitcode', '', { ...WORDED, wide: 3 }),
  cells('mailmark', 'Royal Mail Mailmark', 'type parse', { look: LOOKS.qr }),
  family('hexagons', MAXICODE)('maxicode', 'MaxiCode', `mode sam ${ESCAPES}`, ANY_TEXT),

  composite('ean13composite', 'EAN-13 Composite', '', { sides: 11 }),
  composite('ean8composite', 'EAN-8 Composite', '', { sides: 7 }),
  composite('upcacomposite', 'UPC-A Composite', '', { sides: 9 }),
  composite('upcecomposite', 'UPC-E Composite', '', { sides: 9 }),
  composite('gs1-128composite', 'GS1-128 Composite', '', WIDE),
  composite('databaromnicomposite', 'GS1 DataBar Composite'),
  composite('databartruncatedcomposite', 'GS1 DataBar Truncated Composite'),
  composite('databarlimitedcomposite', 'GS1 DataBar Limited Composite', '', { sides: 5 }),
  composite('databarstackedcomposite', 'GS1 DataBar Stacked Composite'),
  composite('databarstackedomnicomposite', 'GS1 DataBar Stacked Omnidirectional Composite'),
  composite('databarexpandedcomposite', 'GS1 DataBar Expanded Composite'),
  composite(
    'databarexpandedstackedcomposite',
    'GS1 DataBar Expanded Stacked Composite',
    'segments',
  ),
  rows('gs1-cc', 'GS1 Composite Component', `ccversion cccolumns lintype linwidth ${LINT}`),
  rows('gs1northamericancoupon', 'GS1 North American Coupon', `segments ${LINT}`),
  bars('databartruncated', 'GS1 DataBar Truncated', '', {
    ...WORDED,
    look: LOOKS.databar,
    height: 4.29,
  }),
  bars('ean14', 'EAN-14', '', { ...WORDED, look: LOOKS.gs1128 }),
  bars('mands', 'Marks & Spencer', '', { ...WORDED, look: LOOKS.ean8 }),
  dots('gs1dotcode', 'GS1 DotCode', LINT),
  cells('d3aqr', 'D3 AQR', 'category hostratio', { look: LOOKS.qr }),

  rows('micropdf417', 'MicroPDF417', `version columns rows rowmult ${ESCAPES}`, ANY_TEXT),
  rows('pdf417compact', 'Compact PDF417', `columns rows eclevel rowmult ${ESCAPES}`, ANY_TEXT),
  rows('codablockf', 'Codablock F', `columns rows rowheight ${ESCAPES}`, WIDE),
  rows('code16k', 'Code 16K', `rows rowheight sam ${ESCAPES}`, { ...WIDE, ...LATIN_1 }),
  rows('code49', 'Code 49', `rows rowheight sam append ${ESCAPES}`, WIDE),
  dots('dotcode', 'DotCode', ESCAPES, ANY_TEXT),
  // bwip-js writes neither Han Xin's Chinese modes nor a character-set marker.
  cells('hanxin', 'Han Xin Code', `version eclevel mask ${ESCAPES}`, {
    ...LATIN_1,
    look: LOOKS.qr,
  }),
  cells('codeone', 'Code One', `version ${ESCAPES}`, ANY_TEXT),
  cells('azteccodecompact', 'Compact Aztec Code', `layers eclevel ${ESCAPES}`, ANY_TEXT),
  cells('aztecrune', 'Aztec Rune'),
  family('colours', COLOURS)('ultracode', 'Ultracode', `eclevel rev ${ESCAPES}`, LATIN_1),

  cells('hibcazteccode', 'HIBC Aztec Code', 'validatecheck layers eclevel'),
  rows('hibcpdf417', 'HIBC PDF417', 'validatecheck columns rows eclevel'),
  rows('hibcmicropdf417', 'HIBC MicroPDF417', 'validatecheck version columns rows'),
  rows('hibccodablockf', 'HIBC Codablock F', 'validatecheck columns rows', WIDE),
  post('pharmacode2', 'Two-track Pharmacode', '', { look: TWO_TRACK }),

  bars('iata2of5', 'IATA 2 of 5', CHECK, WORDED),
  bars('matrix2of5', 'Matrix 2 of 5', CHECK, WORDED),
  bars('coop2of5', 'COOP 2 of 5', CHECK, WORDED),
  bars('datalogic2of5', 'Datalogic 2 of 5', CHECK, WORDED),
  bars('bc412', 'BC412', `${CHECK} semi includestartstop`, WORDED),
  bars('plessey', 'Plessey', 'validatecheck unidirectional'),
  bars('telepen', 'Telepen', 'parse'),
  bars('telepennumeric', 'Telepen Numeric'),
  bars('posicode', 'PosiCode', `version checkoffset ${ESCAPES}`, LATIN_1),
  bars('channelcode', 'Channel Code', 'includecheck shortfinder'),
  bars('flattermarken', 'Flattermarken'),
  bars('raw', 'Bars of given widths'),
]
