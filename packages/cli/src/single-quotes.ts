// cmd.exe knows only double quotes. It passes single ones on, and parts the words between them.
import { wrongCall } from './failure.ts'

/** From the start of an argument or of a flag's value, to the end of that one or of a later one. */
const IN_SINGLE_QUOTES = /(?:^|\0)(--?[a-z-]+[\0=])?'([^']*)'(?=\0|$)/g

/**
 * Such quotes would become part of a name, a label or a barcode. Other shells remove them, so there
 * they are meant, except around a name to write to.
 * @throws {BarcodeError}
 */
export function refuseSingleQuotes(
  args: readonly string[],
  platform: string = process.platform,
): void {
  for (const [, flag = '', inside = ''] of args.join('\0').matchAll(IN_SINGLE_QUOTES)) {
    if (platform !== 'win32' && !/^(-o|--out)[\0=]$/.test(flag)) continue
    const text = inside.replaceAll('\0', ' ')
    throw wrongCall(
      `The single quotes of '${text}' were passed on as text, as cmd.exe does. Use double ones: "${text}".`,
    )
  }
}
