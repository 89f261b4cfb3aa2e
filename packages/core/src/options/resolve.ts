import { badOption, BarcodeError, together } from '../errors.ts'
import { suggest } from '../suggest.ts'
import { DEFAULT_TYPE, findSymbology, getSymbology, SYMBOLOGIES } from '../symbologies/registry.ts'
import type { Symbology } from '../symbologies/symbology.ts'
import { either, kebabCase, quote } from '../wording.ts'
import { suits, takes } from './defaults.ts'
import { OPTIONS, type OptionDefinition } from './definitions.ts'
import { foreignHint, ourName } from './foreign-names.ts'
import type { Reader } from './readers.ts'
import type { OptionName, RawOptions, Settings } from './types.ts'
import type { WrittenOptions } from './written.ts'

const definitions = new Map<string, OptionDefinition<unknown>>(Object.entries(OPTIONS))

const ALL_OPTIONS = `The options are ${Object.keys(OPTIONS).map(kebabCase).join(', ')}.`

function unknownOption(name: string, earlier: readonly BarcodeError[]): BarcodeError {
  const near = suggest(name, definitions.keys())
  const isListed = earlier.some(({ message }) => message.endsWith(ALL_OPTIONS))
  const fix =
    foreignHint(name) ?? (near ? `Did you mean ${near}?` : isListed ? 'Remove it.' : ALL_OPTIONS)
  return new BarcodeError('unknown-option', `There is no option ${quote(name)}. ${fix}`)
}

function notAnObject(options: string): BarcodeError {
  const fix = `Write { type: ${quote(options)} }.`
  return badOption(`The options must be an object, not text. ${fix}`)
}

function misplacedOption(name: string, symbology: Symbology): BarcodeError {
  const takers = SYMBOLOGIES.filter((other) => takes(other, name)).map((other) => other.name)
  const fix = takers.length > 0 ? `Remove it, or use ${either(takers)}.` : 'Remove it.'
  const message = `The option ${kebabCase(name)} does not apply to ${symbology.title}.`
  // To other tools, size is that of the picture.
  return name === 'size'
    ? new BarcodeError('unknown-option', `${message} ${foreignHint(name)}`)
    : badOption(`${message} ${fix}`)
}

function badValue(name: string, raw: unknown, reader: Reader<unknown>): BarcodeError {
  const explained = reader.explain?.(raw)
  if (explained) return badOption(explained)
  const printable = typeof raw === 'string' || typeof raw === 'number' || raw === false
  const given = raw === true ? 'has no value' : `is ${printable ? quote(String(raw)) : 'not text'}`
  const hint = name === 'size' ? ` ${foreignHint(name)}` : ''
  const message = `The option ${kebabCase(name)} ${given}, but must be ${reader.expects}.${hint}`
  return badOption(message)
}

/** The type that faulty options are meant for, unless that is itself in doubt. */
function intendedType(
  options: RawOptions,
  fallback: string | undefined,
  slips: BarcodeError[],
): Symbology | undefined {
  const isMisnamed = Object.keys(options).some(
    (name) => !definitions.has(name) && (ourName(name) ?? suggest(name, ['type'])) === 'type',
  )
  const type = options.type ?? (isMisnamed ? undefined : fallback)
  try {
    return typeof type === 'string' ? getSymbology(type) : undefined
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    slips.push(error)
    return undefined
  }
}

/** Everything that is wrong with the options. Without a `fallback` type, they are defaults. */
function refuseOptions(options: RawOptions, fallback?: string): BarcodeError {
  if (typeof options === 'string') return notAnObject(options)
  const typeSlips: BarcodeError[] = []
  const symbology = intendedType(options, fallback, typeSlips)
  const slips: BarcodeError[] = []
  const misplaced: BarcodeError[] = []
  for (const name in options) {
    const raw = options[name]
    if (raw === undefined || raw === null) continue
    const definition = definitions.get(name)
    if (!definition) {
      slips.push(unknownOption(name, slips))
    } else if (fallback && symbology && definition.specific && !takes(symbology, name)) {
      misplaced.push(misplacedOption(name, symbology))
    } else if (definition.reader.read(raw) === undefined) {
      slips.push(badValue(name, raw, definition.reader))
    }
  }
  return together([...slips, ...typeSlips, ...misplaced])
}

/** Checks each option's name and value, whatever the type. */
function readOptions(options: RawOptions, fallback?: string): Settings {
  const settings: Record<string, unknown> = {}
  for (const name in options) {
    const raw = options[name]
    if (raw === undefined || raw === null) continue
    const value = definitions.get(name)?.reader.read(raw)
    if (value === undefined) throw refuseOptions(options, fallback)
    settings[name] = value
  }
  return settings
}

/** Checks plugin-wide defaults once, so that a slip in the configuration is reported there. */
export function readDefaults(options: RawOptions | WrittenOptions): Settings {
  const defaults = readOptions(options as RawOptions)
  if (defaults.type !== undefined) getSymbology(defaults.type)
  return defaults
}

/** The symbology that the options ask for, and the checked options on top of the defaults. */
export function resolveOptions(
  options: RawOptions | WrittenOptions,
  defaults?: Settings,
): { symbology: Symbology; settings: Settings } {
  const fallback = defaults?.type ?? DEFAULT_TYPE
  const settings = readOptions(options as RawOptions, fallback)
  const symbology = getSymbology(settings.type ?? fallback)
  for (const name in settings) {
    if (definitions.get(name)!.specific && !takes(symbology, name)) {
      throw refuseOptions(options as RawOptions, fallback)
    }
  }
  if (settings.accept && defaults?.accept)
    settings.accept = [...defaults.accept, ...settings.accept]
  const isDefaultType = defaults?.type !== undefined && findSymbology(fallback) === symbology
  for (const name in defaults) {
    if (!(name in settings) && suits(symbology, name as OptionName, defaults, isDefaultType)) {
      ;(settings as Record<string, unknown>)[name] = defaults[name as OptionName]
    }
  }
  return { symbology, settings }
}
