// An encoded barcode as HTML, in which its text stays text.

const escape = (text) => text.replace(/[&<"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)

export function innerHtml([, , ...children]) {
  return children
    .map((child) => (typeof child === 'string' ? escape(child) : outerHtml(child)))
    .join('')
}

export function outerHtml(encoded) {
  const [tag, attributes] = encoded
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value)}"`)
  const end = tag === 'wbr' ? '' : `</${tag}>`
  return `<${tag}${written.join('')}>${innerHtml(encoded)}${end}`
}
