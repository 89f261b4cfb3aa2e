const SPECIAL = /[&<>"\r\n]/
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g')
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '&#10;',
}

/** Makes text safe as HTML or SVG content and inside a double-quoted attribute, on one line. */
export function escapeHtml(text: string): string {
  return text !== '' && SPECIAL.test(text)
    ? text.replace(EVERY_SPECIAL, (special) => ENTITIES[special]!)
    : text
}
