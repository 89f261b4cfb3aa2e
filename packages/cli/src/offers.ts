// A message offers options as a fence has them. Where there is no fence, they are flags.
import { kebabCase, OPTIONS, readers } from '@quietzone/core'

const KINDS = new Map(
  Object.entries(OPTIONS).map(([name, { reader }]) => [kebabCase(name), reader === readers.flag]),
)
/** Quoted text is the user's, and is matched only to be passed over. */
const OFFER = /"(?:[^"\\]|\\.)*"|(?<= )([a-z-]+)=|(?<=\b[Aa]dd )(?:the option )?([a-z-]+)\b(?!=)/g

/** `add ecc=Q` becomes `add --ecc Q`, and `add literal` becomes `add --literal`. */
export function asFlags(message: string): string {
  return message.replace(OFFER, (whole, valued?: string, bare?: string) => {
    if (valued && KINDS.get(valued) === false) return `--${valued} `
    return bare && KINDS.get(bare) ? `--${bare}` : whole
  })
}
