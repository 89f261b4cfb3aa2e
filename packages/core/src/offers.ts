// A message offers options as a fence has them. A command and a program write them otherwise.

export interface Offer {
  name: string
  /** In its quotes, if it has spaces. A flag has none. */
  value: string | undefined
}

/** Quoted text is the user's, and is matched only to be passed over. */
const OFFER =
  /"(?:[^"\\]|\\.)*"|(?<= )([a-z-]+)=("[^"]+"|[^\s"]*[^\s".,;:]|)|(?<=\b[Aa]dd )(?:the option )?([a-z-]+)\b(?!=)/g

/** The message with each offer that `applies` as `write` gives it. */
export function restateOffers(
  message: string,
  applies: (offer: Offer) => boolean,
  write: (offer: Offer) => string,
): string {
  return message.replace(OFFER, (found, valued?: string, value?: string, bare?: string) => {
    const name = valued ?? bare
    return name && applies({ name, value }) ? write({ name, value }) : found
  })
}
