// A page's bytes as text and back, such that every byte we do not replace stays as it was.
import { isUtf8 } from 'node:buffer'

export interface PageText {
  /** In a page that is not UTF-8, U+FFFD stands for each byte beyond ASCII. */
  text: string
  /** The bytes of the page with each stretch replaced. They are in order, and do not overlap. */
  edited(edits: readonly PageEdit[]): Uint8Array
}

export interface PageEdit {
  start: number
  end: number
  html: string
}

/** Character references mean the same whatever encoding a page is served in. */
function asAscii(html: string): string {
  return html.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`)
}

export function readPage(bytes: Buffer): PageText {
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const exact = bytes.toString(encoding)
  return {
    text: encoding === 'utf8' ? exact : exact.replace(/[^\0-\x7f]/g, '\ufffd'),
    edited(edits) {
      let [text, done] = ['', 0]
      for (const { start, end, html } of edits) {
        text += exact.slice(done, start) + asAscii(html)
        done = end
      }
      return Buffer.from(text + exact.slice(done), encoding)
    },
  }
}
