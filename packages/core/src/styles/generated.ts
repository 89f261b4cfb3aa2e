// The rules that follow from tables which the renderers also use. They come after barcode.css.
import {
  CELLS_PER_GLYPH,
  FONT_NAMES,
  GUARD_DEPTH,
  MODULES_PER_EM,
} from '../../../../fonts/src/glyphs.ts'
import { ADDON_QUIET, leastPixels, LOOKS, type Look } from '../looks.ts'
import {
  ADDON_PITCH,
  CAPTION,
  CAPTION_FONT,
  DIGIT_FONT,
  DIGITS,
  HEADING,
  MARGIN,
} from '../render/metrics.ts'
import { PLACES, type Axis } from '../render/size-classes.ts'

type Measures = Record<string, string | number>

/** CSS cannot read the device pixel ratio, so it is matched against common screens and zooms. */
const PIXEL_RATIOS = [
  0.5,
  2 / 3,
  0.75,
  0.8,
  0.9,
  1,
  1.1,
  1.2,
  1.25,
  4 / 3,
  1.5,
  1.75,
  2,
  2.25,
  2.5,
  2.625,
  2.75,
  3,
]

/** The ISBN line is set large and scaled back, or a reader's minimum font size would clip it. */
const HEADING_ENLARGED = 4

function rule(selector: string, measures: Measures): string {
  const declarations = Object.entries(measures).map(([name, value]) => `--q-${name}:${value}`)
  return declarations.length > 0 ? `${selector}{${declarations.join(';')}}` : ''
}

function fontFace(name: string): string {
  const sources = ['woff2', 'woff'].map((format) => `url(./${name}.${format})`)
  return `@font-face{font-family:${name};src:${sources.join(',')};font-display:block}`
}

/** The value of --q-h, unless the symbol is oblong or has digits. */
function boxHeight({ rowHeight, guards, bearer = 0 }: Look): string | number {
  if (rowHeight) return 'var(--q-w)'
  return guards ? GUARD_DEPTH : 2 * bearer
}

function lookMeasures(look: Look): Measures {
  const { rowHeight, module, screen, height, shortBars } = look
  const caption = rowHeight ? CAPTION.matrix : CAPTION.linear
  return {
    print: `${module.target}mm`,
    screen: `${screen}px`,
    tall: height,
    h: boxHeight(look),
    short: shortBars ?? 1,
    above: rowHeight ? 0 : MARGIN,
    below: rowHeight ? 0 : MARGIN,
    dots: leastPixels(look),
    caption: `clamp(${CAPTION.least}px,${caption} * var(--q-m),${CAPTION.most}px)/${CAPTION.lineHeight}`,
  }
}

const em = (modules: number): string => `${modules / MODULES_PER_EM}em`

/** A linear symbol has its left quiet zone among its glyphs; a matrix symbol's is padding. */
function glyphRules({ name, rowHeight, quiet, bearer }: Look): string {
  const before = `.qz-${name}::before`
  if (bearer) return `${before}{border-width:${em(bearer)}}`
  if (!rowHeight) return ''
  const font = `font-family:${rowHeight === 1 ? 'quietzone-grid' : 'quietzone-stack'}`
  const band = em(rowHeight === 1 ? CELLS_PER_GLYPH : rowHeight)
  return (
    `${before}{${font},quietzone-none!important;line-height:${band}!important;padding:${em(quiet[0])}}` +
    `.qz-${name}::after{${font},sans-serif!important}`
  )
}

/**
 * Where --q-h is 0, the padding of the glyphs' box is its whole height. Chromium works that box's
 * style out anew for each symbol, four times to print, so it is spared the sum. Firefox needs the
 * sum, since it may shorten the padding.
 */
function barsOnlyRule(): string {
  const taller = Object.values(LOOKS).filter((look) => boxHeight(look) !== 0)
  const others = taller.map(({ name }) => `.qz-${name}`).join(',')
  return `@supports not (-moz-orient:inline){.qz-text:not(${others})::before{block-size:0}}`
}

/** A look's rule holds only what differs from the plain one, which every element has. */
function lookRules(look: Look): string[] {
  const plain = lookMeasures(LOOKS.plain)
  const own = Object.entries(lookMeasures(look)).filter(([name, value]) => value !== plain[name])
  const groups = (look.groups ?? []).map(({ at, small }, index) =>
    rule(`.qz-${look.name}>:nth-child(${index + 1}):not([class])`, {
      at: look.quiet[0] + at,
      ...(small && { size: DIGITS.small }),
    }),
  )
  return [rule(`.qz-${look.name}`, Object.fromEntries(own)), glyphRules(look), ...groups]
}

function register(name: string, syntax: string): string {
  return `@property --q-${name}{syntax:"<${syntax}>";inherits:true;initial-value:0}`
}

function sizeRules(axis: Axis): string[] {
  return PLACES[axis].flatMap((place) =>
    Array.from({ length: 9 }, (_, index) => index + 1).map((digit) =>
      rule(`.qz-${axis}${digit * place}`, { [`${axis}${place}`]: digit }),
    ),
  )
}

function sizeSum(axis: Axis): string {
  return `calc(${PLACES[axis].map((place) => `var(--q-${axis}${place},0) * ${place}`).join(' + ')})`
}

/** A dot is rounded up, since WebKit floors a line of 5.99999 px to 5. */
function dotRule(ratio: number): string {
  const dot = rule('.qz', { dot: `${Math.ceil(1e5 / ratio) / 1e5}px` })
  return `@media (min-resolution:${(ratio - 0.01).toFixed(2)}dppx){${dot}}`
}

export function generatedRules(): string {
  return [
    ...FONT_NAMES.map(fontFace),
    // WebKit applies page zoom twice to a registered length.
    '@supports not (background:-webkit-named-image(i)){',
    ...['m', 'bar', 'least'].map((name) => register(name, 'length')),
    '}',
    ...['drawn', 'spare'].map((name) => register(name, 'length')),
    ...['w', 'h', 'scale'].map((name) => register(name, 'number')),
    rule('.qz', {
      ...lookMeasures(LOOKS.plain),
      w: sizeSum('w'),
      dot: '1px',
      size: DIGITS.size,
      pitch: DIGITS.pitch,
      room: DIGITS.room,
      mono: CAPTION_FONT,
      sans: DIGIT_FONT,
    }),
    ...Object.values(LOOKS).flatMap(lookRules),
    barsOnlyRule(),
    rule('.qz-oblong', { h: sizeSum('h') }),
    rule('.qz-digits,.qz-addon', { h: DIGITS.room }),
    rule('.qz-headed', { above: HEADING.room }),
    rule('.qz-heading', { size: HEADING.size * HEADING_ENLARGED, at: LOOKS.ean13.quiet[0] }),
    `.qz-heading{scale:${1 / HEADING_ENLARGED}}`,
    rule('.qz-addon', {
      pitch: ADDON_PITCH,
      at: `calc(var(--q-w) - var(--q-span) - ${ADDON_QUIET})`,
    }),
    ...sizeRules('w'),
    ...sizeRules('h'),
    ...PIXEL_RATIOS.map(dotRule),
  ].join('\n')
}
