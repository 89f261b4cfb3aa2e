// `quietzone COMMAND --help` fits a screen, and `quietzone help COMMAND` has every flag.
import type { Command, Help } from 'commander'

interface Usage {
  /** The flags that `--help` lists, in order. Default: the command's own, without the barcodes'. */
  everyday?: string[]
  examples: string[]
  /** What only the whole help says. */
  more?: string
}

function shortHelp(command: Command, helper: Help, everyday: string[] | undefined): string {
  const options = everyday
    ? everyday.map((flag) => command.options.find(({ long }) => long === flag)!)
    : command.options.filter(({ helpGroupHeading }) => !helpGroupHeading)
  const rows = [
    ...command.registeredArguments.map((one) => [one.name(), one.description] as const),
    ...options.map((one) => [one.flags, one.description] as const),
  ]
  const width = Math.max(...rows.map(([term]) => term.length))
  const items = rows.map(([term, text]) => helper.formatItem(term, width, text, helper))
  const description = command.description().replace(/^./, (letter) => letter.toUpperCase())
  return [`Usage: ${helper.commandUsage(command)}`, `${description}.`, '', ...items, ''].join('\n')
}

export function addHelp(command: Command, { everyday, examples, more }: Usage): void {
  const isWhole = (): boolean => command.parent!.args[0] === 'help'
  const whole = command.createHelp()
  command.configureHelp({
    formatHelp: (_, helper) =>
      isWhole() ? whole.formatHelp(command, helper) : shortHelp(command, helper, everyday),
  })
  command.addHelpText('after', () => {
    const calls = examples.map((call) => `  quietzone ${command.name()} ${call}`)
    const last = isWhole()
      ? more && whole.boxWrap(more, 80)
      : `For every flag: quietzone help ${command.name()}`
    return ['', 'Examples:', ...calls, ...(last ? ['', last] : [])].join('\n')
  })
}
