import { readers, type Reader } from '@quietzone/core'

export type Pair = [across: number, down: number]

export interface CatalogOptionDefinition<Value> {
  /** One line for `--help`. */
  summary: string
  reader: Reader<Value>
}

export type Definitions<Options> = {
  [Name in keyof Options]-?: CatalogOptionDefinition<NonNullable<Options[Name]>>
}

export const text: Reader<string> = readers.matching(/\S/, 'text that is not blank')
export const column: Reader<string> = readers.matching(/\S/, 'the name of a column')
