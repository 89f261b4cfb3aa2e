import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { accept } from './faults.ts'
import { visibleText } from './invisible.ts'

export const code93: TextSymbology = {
  name: 'code93',
  title: 'Code 93',
  aliases: ['code93ext', 'code93ascii', 'code93fullascii'],
  kind: 'linear',
  options: [],
  encode(value, settings) {
    const result = encodeBars('code93', value, settings.escapes ? 1 : 0)
    const pattern = accept(result, this.title, value, { holds: 'ASCII characters', highest: 0x7f })
    return { look: LOOKS.plain, pattern, text: visibleText(pattern, settings) }
  },
}
