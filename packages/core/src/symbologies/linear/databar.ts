import { encodeBars, encodeGrid, type Bars, type Fault, type Grid } from '../../bridge.ts'
import { refusal } from '../../errors.ts'
import { bracketed, elementString, readElements } from '../../gs1/elements.ts'
import { LOOKS, type Look } from '../../looks.ts'
import type { Notify } from '../../notice.ts'
import type { Settings } from '../../options/types.ts'
import { unsuitedOption } from '../matrix/encode-matrix.ts'
import type { Encoded, TextSymbology } from '../symbology.ts'
import type { Wording } from './faults.ts'
import { encodeGtin, numberFix } from './gtin-number.ts'

type Names = Pick<TextSymbology, 'name' | 'title' | 'aliases'>

/** A column is two symbol characters and their finder. Two to a row is what coupons use. */
const COLUMNS = { usual: 2, most: 11 }

const wording: Partial<Wording> = {
  character: (value) =>
    /[([]\d/.test(value) ? 'For any AI but (01), use databar-expanded.' : numberFix(value),
  value: () => ['its 14 digits must begin with 0 or 1', 'Use databar.'],
}

/** A DataBar that holds a GTIN and nothing else. */
function forGtin(names: Names, encoder: string): TextSymbology {
  const carrier = { title: names.title, encoder, length: 14, wording }
  return {
    ...names,
    kind: 'linear',
    options: ['check'],
    encode(value, settings, notify) {
      const number = value.replace(/^(\(01\) ?|\[01\]|01(?=\d{14}$))(?=.)/, '')
      const pattern = encodeGtin(carrier, number, settings, notify)
      return { look: LOOKS.databar, pattern, text: `(01)${pattern.text}` }
    },
  }
}

export const databar: TextSymbology = forGtin(
  {
    name: 'databar',
    title: 'GS1 DataBar',
    aliases: ['databaromni', 'databaromnidirectional', 'gs1databar', 'rss14'],
  },
  'databar_omni',
)

export const databarLimited: TextSymbology = forGtin(
  {
    name: 'databar-limited',
    title: 'GS1 DataBar Limited',
    aliases: ['gs1databarlimited', 'rsslimited'],
  },
  'databar_limited',
)

/** The bars of `databar` in two rows. */
function stacked(names: Names, encoder: string): TextSymbology {
  const inOneRow = forGtin(names, 'databar_omni')
  return {
    ...inOneRow,
    encode(value, settings, notify) {
      const { text } = inOneRow.encode(value, settings, notify)
      // The number is complete and checked by now, so the encoder cannot refuse it.
      const pattern = encodeGrid(encoder, text.slice('(01)'.length)) as Grid
      return { look: LOOKS.databarRows, pattern, text }
    },
  }
}

export const databarStacked: TextSymbology = stacked(
  {
    name: 'databar-stacked',
    title: 'GS1 DataBar Stacked',
    aliases: ['gs1databarstacked', 'rss14stacked'],
  },
  'databar_stacked',
)

export const databarStackedOmni: TextSymbology = stacked(
  {
    name: 'databar-stacked-omni',
    title: 'GS1 DataBar Stacked Omnidirectional',
    aliases: ['databarstackedomnidirectional', 'gs1databarstackedomnidirectional'],
  },
  'databar_stacked_omni',
)

function encodeExpanded(
  title: string,
  value: string,
  settings: Settings,
  notify: Notify,
  look: Look,
  encoder: (data: string) => Bars | Grid | Fault,
): Encoded {
  const elements = readElements(title, value, notify, settings)
  const data = elementString(elements)
  const pattern = encoder(data)
  if (pattern.kind !== 'fault') return { look, pattern, text: bracketed(elements) }
  if (pattern.status === 'character') {
    const cause = `it does not hold "${data[pattern.position]}"`
    throw refusal('invalid-character', title, value, cause, 'Use gs1-128 or gs1-datamatrix.')
  }
  const cause = `its ${data.length} characters do not fit in a symbol that holds 74 digits or about 41 capital letters`
  throw refusal('too-long', title, value, cause, 'Shorten it, or use gs1-datamatrix.')
}

export const databarExpanded: TextSymbology = {
  name: 'databar-expanded',
  title: 'GS1 DataBar Expanded',
  aliases: ['gs1databarexpanded', 'rssexpanded'],
  kind: 'linear',
  options: ['check'],
  encode(value, settings, notify) {
    return encodeExpanded(this.title, value, settings, notify, LOOKS.databar, (data) =>
      encodeBars('databar_expanded', data),
    )
  },
}

export const databarExpandedStacked: TextSymbology = {
  name: 'databar-expanded-stacked',
  title: 'GS1 DataBar Expanded Stacked',
  aliases: ['gs1databarexpandedstacked', 'rssexpandedstacked'],
  kind: 'linear',
  options: ['check', 'columns'],
  encode(value, settings, notify) {
    const { columns = COLUMNS.usual } = settings
    if (columns > COLUMNS.most)
      throw unsuitedOption(this.title, 'columns', columns, `from 1 to ${COLUMNS.most}`)
    return encodeExpanded(this.title, value, settings, notify, LOOKS.databarRows, (data) =>
      encodeGrid('databar_expanded_stacked', data, columns),
    )
  },
}
