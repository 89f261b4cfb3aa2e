import type { Element, Properties } from 'hast'

/** A hast element, without the properties and children that are missing or empty. */
export function element(
  tagName: string,
  properties: Properties,
  children: (Element | string)[] = [],
): Element {
  // Plain loops, as this was the largest cost of a barcode through remark.
  const made: Element = { type: 'element', tagName, properties: {}, children: [] }
  for (const name in properties) {
    const value = properties[name]
    if (value !== undefined && value !== '') made.properties[name] = value
  }
  for (const child of children) {
    if (typeof child !== 'string') made.children.push(child)
    else if (child !== '') made.children.push({ type: 'text', value: child })
  }
  return made
}

/** The next symbol mostly has the same classes, and copying them is faster than splitting. */
let latest = { className: '', names: [''] }

export function classList(className: string): string[] {
  if (className !== latest.className) latest = { className, names: className.trim().split(/\s+/) }
  return latest.names.slice()
}
