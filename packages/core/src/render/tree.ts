import type { Element, Properties } from 'hast'

/** A hast element, without the properties and children that are missing or empty. */
export function element(
  tagName: string,
  properties: Properties,
  children: (Element | string)[] = [],
): Element {
  return {
    type: 'element',
    tagName,
    properties: Object.fromEntries(
      Object.entries(properties).filter(([, value]) => value !== undefined && value !== ''),
    ),
    children: children
      .filter((child) => child !== '')
      .map((child) => (typeof child === 'string' ? { type: 'text', value: child } : child)),
  }
}

export function classList(className: string): string[] {
  return className.trim().split(/\s+/)
}
