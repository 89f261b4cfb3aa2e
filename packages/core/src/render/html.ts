import type { Barcode } from '../prepare.ts'
import { escapeHtml } from './escape.ts'
import { fontElement, type Part, type Piece } from './font-element.ts'
import { pngElement } from './png-element.ts'
import { renderSvg, serialise } from './svg.ts'

function pieceHtml({ text, boxed }: Piece): string {
  return boxed ? `<bdi>${escapeHtml(text)}</bdi>` : escapeHtml(text)
}

function textHtml(text: string | Piece[]): string {
  return typeof text === 'string' ? escapeHtml(text) : text.map(pieceHtml).join('<wbr/>')
}

function partHtml({ className, glyphs, text }: Part): string {
  // Only a group of digits has no class.
  if (!className) return `<span>${text}</span>`
  const bars = glyphs ? ` data-bars="${glyphs}"` : ''
  return `<span class="${className}"${bars}>${escapeHtml(text)}</span>`
}

/** The barcode as one line of phrasing HTML. */
export function renderHtml(barcode: Barcode): string {
  const { id, output, class: extraClass } = barcode.settings
  if (output === 'svg') return renderSvg(barcode)
  if (output === 'png') return serialise(pngElement(barcode))
  const element = fontElement(barcode)
  // Each piece is joined and later copied, so quotes travel with the attribute that follows them.
  let html = `<span class="${extraClass ? escapeHtml(element.className) : element.className}`
  if (id) html += `" id="${escapeHtml(id)}`
  if (element.style) html += `" style="${element.style}`
  html += `" role="img" aria-label="${element.isPlain ? element.name : escapeHtml(element.name)}`
  if (element.captioned) html += '" translate="no'
  if (element.focusable) html += '" tabindex="0'
  html += `" data-bars="${element.glyphs}">${element.isPlain ? element.text : textHtml(element.text)}`
  for (const part of element.parts) html += partHtml(part)
  if (element.inset) html += serialise(element.inset)
  return `${html}</span>`
}
