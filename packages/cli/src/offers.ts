// A message offers options as a fence has them. Where there is no fence, they are flags.
import { kebabCase, OPTIONS, readers, restateOffers, type Offer } from '@quietzone/core'

const KINDS = new Map(
  Object.entries(OPTIONS).map(([name, { reader }]) => [kebabCase(name), reader === readers.flag]),
)

/** In quotes already, or made of what no shell gives a meaning to. PowerShell parts a word at a comma. */
const NEEDS_NO_QUOTES = /^(?:".*"|[\p{L}\p{N}_./:=+…-]*)$/u

export function asFlag({ name, value }: Offer): string {
  if (value === undefined) return `--${name}`
  return NEEDS_NO_QUOTES.test(value) ? `--${name} ${value}` : `--${name} "${value}"`
}

/** `add ecc=Q` becomes `add --ecc Q`, and `add literal` becomes `add --literal`. */
export function asFlags(message: string): string {
  const isOption = ({ name, value }: Offer): boolean => KINDS.get(name) === (value === undefined)
  return restateOffers(message, isOption, asFlag)
}
