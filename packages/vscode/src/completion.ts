import type { Reader } from '@quietzone/core'

export interface Completion {
  kind: 'type' | 'option' | 'value' | 'column' | 'file'
  label: string
  /** A few words beside it. */
  summary?: string | undefined
  /** More, for the one that is selected. */
  detail?: string
  /** What replaces the typed characters, as the parts before and after the cursor. Default: the label. */
  insert?: [before: string, after?: string]
  /** Set if there is more to offer once it is taken. */
  continues?: boolean
}

export interface Completions {
  /** How many characters before the cursor each replaces. */
  replaced: number
  items: Completion[]
}

export interface OfferedOption {
  summary: string
  reader: Reader<unknown>
}
