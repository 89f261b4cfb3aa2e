// Messages offer options as a fence has them. A command and a program write them otherwise.

/** Those that no tag in a template could be meant to have, and `accept`, which counts anywhere. */
const OFFERED = 'accept|data-locale|duplicates|empty|encoding|fill|header|on-error|rows'
/** An offer, or a quoted value, which is the user's and stays as it is. */
const OFFER = new RegExp(String.raw`"[^"]*"|(?<= )(${OFFERED})=("[^"]+"|[^\s"]*[^\s".,;:])`, 'g')

/** The message with each offer as `write` gives it. A value with spaces comes in its quotes. */
export function restateOffers(
  message: string,
  write: (name: string, value: string) => string,
): string {
  return message.replace(OFFER, (found, name?: string, value?: string) =>
    name ? write(name, value!) : found,
  )
}
