import type { Barcode } from '../prepare.ts'
import { escapeHtml } from './escape.ts'
import { fontElement, type Part } from './font-element.ts'
import { renderSvg } from './svg.ts'

function partHtml({ className, glyphs, text }: Part): string {
  const attributes =
    (className ? ` class="${className}"` : '') + (glyphs ? ` data-bars="${glyphs}"` : '')
  return `<span${attributes}>${escapeHtml(text)}</span>`
}

/** The barcode as one line of phrasing HTML. */
export function renderHtml(barcode: Barcode): string {
  const { id, output, class: extraClass } = barcode.settings
  if (output === 'svg') return renderSvg(barcode)
  const element = fontElement(barcode)
  let html = `<span class="${extraClass ? escapeHtml(element.className) : element.className}"`
  if (id) html += ` id="${escapeHtml(id)}"`
  if (element.style) html += ` style="${element.style}"`
  html += ` role="img" aria-label="${escapeHtml(element.name)}"`
  if (element.captioned) html += ' translate="no"'
  if (element.focusable) html += ' tabindex="0"'
  html += ` data-bars="${element.glyphs}">${escapeHtml(element.text)}`
  for (const part of element.parts) html += partHtml(part)
  return `${html}</span>`
}
