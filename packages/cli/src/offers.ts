// A message offers options as a fence has them. Where there is no fence, they are flags.
import { kebabCase, OPTIONS, readers, restateOffers, type Offer } from '@quietzone/core'

const KINDS = new Map(
  Object.entries(OPTIONS).map(([name, { reader }]) => [kebabCase(name), reader === readers.flag]),
)

export function asFlag({ name, value }: Offer): string {
  return value === undefined ? `--${name}` : `--${name} ${value}`
}

/** `add ecc=Q` becomes `add --ecc Q`, and `add literal` becomes `add --literal`. */
export function asFlags(message: string): string {
  const isOption = ({ name, value }: Offer): boolean => KINDS.get(name) === (value === undefined)
  return restateOffers(message, isOption, asFlag)
}
