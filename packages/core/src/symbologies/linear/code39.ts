import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import { quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { checkMode } from './check.ts'
import { accept, type Wording } from './faults.ts'
import { visibleText } from './invisible.ts'
import { twoWidth } from './two-width.ts'

const wording: Wording = {
  holds: 'digits, capital letters, spaces and - . $ / + %',
  character(value, position) {
    if (/^\*.*\*$/.test(value)) return 'Remove the asterisks: start and stop are added for you.'
    if (/[^ -~]/.test(value)) return undefined
    if (!/[a-z]/.test(value[position]!)) return 'Use code39-ascii or code128.'
    return `Write it in upper case, as ${quote(value.toUpperCase())}, or use code39-ascii or code128.`
  },
}

const plain = twoWidth({ name: 'code39', title: 'Code 39', aliases: ['code3of9', '3of9'] }, wording)

export const code39: TextSymbology = {
  ...plain,
  encode(value, settings, notify) {
    const encoded = plain.encode(value, settings, notify)
    // The check character, too, can complete a pair.
    const pair = /[$%+/][A-Z]/.exec(encoded.text)?.[0]
    if (pair) {
      notify(
        'scanner-support',
        `Scanners that are set to full ASCII, as many phone apps are, read "${pair}" in ` +
          `${quote(encoded.text)} as one other character. Use code128 unless you know your scanners.`,
      )
    }
    return encoded
  },
}

export const code39Ascii: TextSymbology = {
  name: 'code39-ascii',
  title: 'Code 39 Full ASCII',
  aliases: ['code39ext', 'code39extended', 'code39fullascii'],
  kind: 'linear',
  options: ['check', 'ratio'],
  encode(value, settings) {
    const options = [checkMode(settings), settings.ratio ?? 3, settings.escapes ? 1 : 0]
    const result = encodeBars('code39_ascii', value, ...options)
    const pattern = accept(result, this.title, value, { holds: 'ASCII characters', highest: 0x7f })
    return { look: LOOKS.plain, pattern, text: visibleText(pattern, settings) }
  },
}
