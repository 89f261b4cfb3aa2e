/** What other barcode tools call our options, in lower case, since HTML loses the difference. */
const FOREIGN_NAMES: Readonly<Record<string, string>> = {
  module: 'width scale size modulesize xdim',
  type: 'format bcid symbology',
  text: 'displayvalue includetext alttext showtext caption',
  color: 'linecolor fgcolor barcolor foreground colordark',
  background: 'bgcolor backgroundcolor colorlight',
  class: 'classname style',
  value: 'data code content',
  ecc: 'level eclevel errorcorrection errorcorrectionlevel correctlevel',
  mask: 'maskpattern',
  check: 'includecheck',
  logo: 'image imagesettings logoimage',
  charset: 'encoding',
  'reader-init': 'init',
}

/** What other barcode tools set with `width`, `scale` or `size`. */
export const SIZING =
  'It is the width of the narrowest element; height sizes a whole matrix symbol.'

/** A hint for someone who knows another barcode tool, if that has an option of this name. */
export function foreignHint(name: string): string | undefined {
  const typed = name.toLowerCase()
  if (/^(margin|padding|includemargin|quietzone)/.test(typed)) {
    return "Did you mean quiet? It is in modules. Without it, a symbol has its standard's quiet zones."
  }
  const ours = ourName(typed)
  return ours && `Did you mean ${ours}?${ours === 'module' ? ` ${SIZING}` : ''}`
}

export function ourName(name: string): string | undefined {
  const typed = name.toLowerCase()
  return Object.keys(FOREIGN_NAMES).find((ours) => FOREIGN_NAMES[ours]!.split(' ').includes(typed))
}
