// An encoded barcode as HTML, in which its text stays text.

/** Stands in for what is no encoded barcode, such as the whole row or one of its cells. */
const SLIP = ['span', { class: 'qz-error' }, 'The prop encoded takes row.barcode.']

export const checked = (encoded) => (Array.isArray(encoded) ? encoded : SLIP)

const escape = (text) => text.replace(/[&<"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)

export function innerHtml([, , ...children]) {
  return children
    .map((child) => (typeof child === 'string' ? escape(child) : outerHtml(child)))
    .join('')
}

export function outerHtml(encoded, given = {}) {
  const [tag] = encoded
  const written = Object.entries(attributesOf(encoded, given)).map(
    ([name, value]) => ` ${name}="${escape([value].flat().join(' '))}"`,
  )
  const end = tag === 'wbr' || tag === 'img' ? '' : `</${tag}>`
  return `<${tag}${written.join('')}>${innerHtml(encoded)}${end}`
}

/** Classes and styles are added to the element's own. Other attributes take their place. */
export function attributesOf([, own], given) {
  const all = { ...own, ...given }
  for (const name in own) all[name] ??= own[name]
  if (given.class) all.class = [own.class, given.class]
  if (given.style && own.style) all.style = `${own.style};${given.style}`
  return all
}
