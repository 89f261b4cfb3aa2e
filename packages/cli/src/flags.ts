// Makes flags of the options that fences and functions take, from their one definition.
import { kebabCase, OPTIONS, readers, type RawOptions, type Reader } from '@quietzone/core'
import { InvalidArgumentError, Option, type Command } from 'commander'

type Definitions = Record<string, { summary: string; reader: Reader<unknown> }>

export const ENCODE_FORMATS = ['svg', 'png', 'pdf', 'html', 'json'] as const

/** What a flag's value is called in `--help`, where `value` would say too little. */
const VALUE_NAMES: Record<string, string> = {
  copies: 'number|column',
  dataLocale: 'locale',
  fill: 'columns',
  font: 'file',
  group: 'column',
  height: 'length',
  locale: 'locale',
  module: 'length',
  padding: 'length',
  price: 'column',
  reduce: 'length',
  rows: 'list',
  sort: 'columns',
  subtitle: 'column',
  title: 'column',
  was: 'column',
}

/** Checks a flag's value, and passes it on as typed. */
export function checkedBy(reader: Reader<unknown>): (raw: string) => string {
  return (raw) => {
    if (raw.includes('{') || reader.read(raw) !== undefined) return raw
    throw new InvalidArgumentError(reader.explain?.(raw) ?? `It must be ${reader.expects}.`)
  }
}

/** It may be given more than once. */
export function acceptOption(): Option {
  const { summary, reader } = OPTIONS.accept
  return new Option('--accept <codes>', summary).argParser((raw, earlier?: string) => {
    if (reader.read(raw) === undefined) throw new InvalidArgumentError(reader.explain!(raw)!)
    return earlier ? `${earlier},${raw}` : raw
  })
}

function optionOf(name: string, { summary, reader }: Definitions[string]): Option {
  if (name === 'accept') return acceptOption()
  const flag = `--${kebabCase(name)}`
  if (reader === readers.flag) return new Option(flag, summary)
  const argument = name === 'value' ? 'column' : (VALUE_NAMES[name] ?? 'value')
  return new Option(`${flag} <${argument}>`, summary).argParser(checkedBy(reader))
}

export function addFlags(command: Command, definitions: Definitions, heading: string): void {
  for (const [name, definition] of Object.entries(definitions)) {
    command.addOption(optionOf(name, definition).helpGroup(heading))
  }
}

/** Adds a flag for each barcode option, apart from those `without`. */
export function addBarcodeFlags(command: Command, heading: string, without: string[] = []): void {
  const wanted = Object.entries(OPTIONS).filter(([name]) => !without.includes(name))
  addFlags(command, Object.fromEntries(wanted), heading)
}

/** The barcode options among a command's flags. */
export function barcodeOptions(flags: object): RawOptions {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(OPTIONS, name)))
}
