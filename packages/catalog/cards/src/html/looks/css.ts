// The look of our own pages, as CSS. It travels with the catalog, so other pages do not pay for it,
// and builds on the shared stylesheet, which also has to draw HTML that was saved without it.
// A rule in `:where()` yields to any of the site's. The others outweigh what a theme says of
// headings, tables and pictures.

/** `&` stands for the catalog's own class. */
export function css(rules: TemplateStringsArray, ...values: (number | string)[]): string {
  return String.raw(rules, ...values)
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?|(:) /g, '$1$2')
    .replaceAll(';}', '}')
    .replaceAll('&', '.qz-catalog')
    .trim()
}
