import { TABLE } from './table.ts'

export type CharacterSet = 'N' | 'X' | 'Y' | 'Z'

/** One part of an Application Identifier's data. */
export interface Component {
  characters: CharacterSet
  least: number
  most: number
  optional: boolean
  /** Names in `RULES`. */
  rules: string[]
}

export interface Identifier {
  /** What the data is, for messages. */
  title: string
  components: Component[]
  /** Alternatives, each a list of AIs that must all be present. `n` stands for any digit. */
  needs: string[][]
  excludes: string[]
}

/** An Application Identifier and its data. */
export interface Element {
  ai: string
  data: string
  identifier: Identifier
}

const ITEM_KEYS = '01 02 03 8006 8026'

let rows: [pattern: RegExp, columns: string[]][] | undefined
const known = new Map<string, Identifier>()

function readComponent(format: string): Component {
  const [shape = '', ...rules] = format.split(':')
  const most = Number(shape.replace(/\D/g, ''))
  return {
    characters: shape[0] as CharacterSet,
    least: shape.includes('-') ? 1 : most,
    most,
    optional: shape.endsWith('?'),
    rules,
  }
}

function readRow(ai: string, [title = '', format = '', needs, excludes]: string[]): Identifier {
  const alternatives = needs ? needs.replace('item', ITEM_KEYS).split(' ') : []
  const otherDecimals = /^3\d{3}$/.test(ai) ? [`${ai.slice(0, 3)}n`] : []
  return {
    title,
    components: format.split(' ').map(readComponent),
    needs: alternatives.map((group) => group.split('+')),
    excludes: [...otherDecimals, ...(excludes?.split(' ') ?? [])],
  }
}

/** Looks up an AI by its digits. The table is read on first use, so importing it costs nothing. */
export function findIdentifier(ai: string): Identifier | undefined {
  if (known.has(ai)) return known.get(ai)
  rows ??= TABLE.trim()
    .split('\n')
    .map((line) => {
      const [pattern, ...columns] = line.split(';')
      return [new RegExp(`^${pattern}$`), columns]
    })
  const row = rows.find(([pattern]) => pattern.test(ai))
  if (row) known.set(ai, readRow(ai, row[1]))
  return known.get(ai)
}

/** Whether scanners know the length of this AI's data, so that no FNC1 has to end it. */
export function hasPredefinedLength(ai: string): boolean {
  return /^(0[0-4]|1[1-9]|20|3[1-6]|41)/.test(ai)
}

/** Whether a value begins as GS1 data does. */
export function looksLikeGs1(value: string): boolean {
  if (value[0] !== '(' && value[0] !== '[') return false
  const ai = /^(?:\(\d{2,4}\)|\[\d{2,4}\])(?=.)/.exec(value)?.[0].slice(1, -1)
  return ai !== undefined && findIdentifier(ai) !== undefined
}
