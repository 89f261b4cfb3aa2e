// One barcode of a template, encoded for row after row.
import { checkIntact, fold, plainDigits } from '@quietzone/catalog/data'
import {
  BarcodeError,
  DEFAULT_TYPE,
  getSymbology,
  OPTIONS,
  prepare,
  quote,
  readers,
  resolveOptions,
  type Accepted,
  type Barcode,
  type RawOptions,
  type Settings,
  type Symbology,
  type Notify,
} from '@quietzone/core'
import type { Point } from '@quietzone/core/markup'
import { addressSlip } from '../address.ts'
import type { Binding } from '../bind.ts'
import { endsInCheckDigit, FILLED, lostZeros, NumberColumn } from './check-digit.ts'
import { checkWidth } from './rounding.ts'
import {
  fillPattern,
  placeholdersOf,
  type Cells,
  type Pattern,
  type Placeholder,
  type Placeholders,
} from '../placeholders.ts'
import { TemplateError, type TemplateBarcode } from '../template.ts'

/** Turns the option `logo` into what the core takes. Throws a `BarcodeError` with the fix. */
export type LogoLookup = (logo: string) => string

/** The options that a catalog's fence and its plugin give every barcode. */
export interface Inherited {
  fence: RawOptions
  defaults: Settings
  /** The fence's own `check`. A plugin's does not ask for digits to be added to data. */
  check: Settings['check']
  logo: LogoLookup | undefined
  /** Set if values are written without the locale of the text around them. */
  hasOwnLocale: boolean | undefined
}

/** Splits `key: value` lines before any cell is in them, so that a cell cannot add a field. */
function toFields(value: unknown): [string, unknown][] | undefined {
  if (typeof value !== 'string') return Object.entries(value ?? {})
  const lines = value.split('\n').filter((line) => line.trim() !== '')
  const fields = lines.map((line) => /^([^:]+):[ \t]*(.*)$/.exec(line))
  if (fields.includes(null)) return undefined
  return fields.map((field) => [field![1]!.trim(), field![2]])
}

export class BarcodeSlot {
  readonly at: Point
  /** The columns that its value is made of. */
  readonly used: Placeholder[]
  /** The codes that its own option lets through. */
  readonly accepted: Accepted
  /** Stands for the data of the barcode that was encoded last. */
  key = ''
  readonly #names: readonly string[]
  readonly #isLiteral: boolean
  readonly #value: Pattern
  readonly #fields: [string, Pattern][] | undefined
  /** The value, or those of the fields. */
  readonly #patterns: Pattern[]
  /** Fields that were written without a value, such as `hidden`. */
  readonly #flags: [string, unknown][]
  readonly #options: Record<string, unknown> = {}
  readonly #filledOptions: [string, Pattern][] = []
  readonly #defaults: Settings
  readonly #check: Settings['check']
  readonly #findLogo: LogoLookup | undefined
  readonly #logos = new Map<string, string>()
  #numbers: NumberColumn | undefined

  /** @throws {TemplateError} If an option is wrong, whatever the row. */
  constructor(request: TemplateBarcode, inherited: Inherited, placeholders: Placeholders) {
    const { value, options, at } = request
    this.at = at
    this.#defaults = inherited.defaults
    this.#check = inherited.check
    this.#findLogo = inherited.logo
    this.#names = placeholders.columns
    // Only a barcode's own `literal` keeps its braces. On the fence, it would leave no placeholder.
    this.#isLiteral = readers.flag.read(options.literal ?? false) === true
    const toPattern = (marked: string): Pattern =>
      this.#isLiteral
        ? [placeholders.unmark(marked)]
        : placeholders.pattern(marked, inherited.hasOwnLocale)
    for (const [name, raw] of Object.entries({ ...inherited.fence, ...options })) {
      const pattern = typeof raw === 'string' ? placeholders.pattern(raw) : []
      if (placeholdersOf(pattern).length > 0) this.#filledOptions.push([name, pattern])
      else this.#options[name] = typeof raw === 'string' ? fillPattern(pattern, []) : raw
    }
    this.accepted = OPTIONS.accept.reader.read(this.#options.accept)
    const symbology = this.#checkOptions(placeholders)
    const fields = symbology?.fields && toFields(value)
    this.#flags = fields?.filter(([, text]) => text === true) ?? []
    this.#fields = fields
      ?.filter(([, text]) => text !== true)
      .map(([name, text]) => [name, toPattern(String(text))])
    this.#value = fields ? [] : toPattern(typeof value === 'string' ? value : '')
    this.#patterns = [this.#value, ...(this.#fields ?? []).map(([, pattern]) => pattern)]
    this.used = [...new Set(this.#patterns.flatMap(placeholdersOf))]
  }

  /** The path of its logo, if cells give that. */
  get logo(): Pattern {
    return this.#filledOptions.find(([name]) => name === 'logo')?.[1] ?? []
  }

  /** Whether its value or one of its options has this cell. */
  needs(cell: Placeholder): boolean {
    return this.used.includes(cell) || this.#filledOptions.some(([, parts]) => parts.includes(cell))
  }

  /** A doubt, if the value looks like a failed attempt to name one of the file's columns. */
  slip(columns: readonly string[]): string | undefined {
    const [first, ...rest] = this.#value
    if (typeof first !== 'string' || this.#isLiteral) return undefined
    if (first === '$' && rest.length === 1) {
      return 'The $ before the braces would be encoded too. Remove it.'
    }
    const bare = fold(first.replace(/^[{$]|\}$/, ''))
    const column = rest.length === 0 && columns.find((name) => fold(name) === bare)
    if (!column) return undefined
    return `Every row would get a barcode of ${quote(first)} itself. For the cell, write {${column}}.`
  }

  /** Whether the row lacks a cell of the value. Of a payload's fields, one is enough. */
  isEmpty(isBlank: (index: Placeholder) => boolean): boolean {
    if (this.#fields) return this.used.length > 0 && this.used.every(isBlank)
    return this.used.some(isBlank)
  }

  /**
   * Mends in `cells` what a spreadsheet did to the value, so that the text around it agrees.
   * @throws {BarcodeError}
   */
  encode(
    cells: Cells,
    bindings: readonly Binding[],
    notify: Notify,
    changes?: RawOptions,
  ): Barcode {
    if (this.isEmpty((index) => cells[index] === '')) {
      throw new BarcodeError(
        'empty-value',
        'The cell is empty. Fill it, print such rows without a barcode with empty=blank, or leave them out with empty=skip.',
      )
    }
    const options = { ...this.#options, ...changes }
    for (const [name, pattern] of this.#filledOptions) {
      options[name] = fillPattern(pattern, cells) || undefined
    }
    const symbology = getSymbology(String(options.type ?? this.#defaults.type ?? DEFAULT_TYPE))
    if (this.#findLogo) this.#resolveLogo(symbology, options, this.#findLogo)
    this.#checkCells(symbology, cells, bindings, notify)
    const barcode = this.#encodeValue(symbology, cells, bindings, options, notify)
    const data = this.used.map((index) => cells[index]).join('\0')
    // A product number is the same with more leading zeros, or with hyphens.
    this.key = endsInCheckDigit(symbology.name) ? data.replace(/^0+|[- ]/g, '') : data
    for (const { code, message } of barcode.notices) notify(code, message)
    return barcode
  }

  /** Gives the type, unless a column chooses it. */
  #checkOptions(placeholders: Placeholders): Symbology | undefined {
    if (this.#filledOptions.some(([name]) => name === 'type')) return undefined
    try {
      return resolveOptions(this.#options, this.#defaults).symbology
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      throw new TemplateError(error.code, placeholders.unmark(error.message), this.at)
    }
  }

  #resolveLogo(symbology: Symbology, options: Record<string, unknown>, find: LogoLookup): void {
    const logo = options.logo ?? this.#defaults.logo
    if (typeof logo !== 'string' || !symbology.options.includes('logo')) return
    if (!this.#logos.has(logo)) this.#logos.set(logo, find(logo))
    options.logo = this.#logos.get(logo)
  }

  #checkCells(
    symbology: Symbology,
    cells: Cells,
    bindings: readonly Binding[],
    notify: Notify,
  ): void {
    const isNumber = endsInCheckDigit(symbology.name)
    const isGs1 = /^gs1|expanded/.test(symbology.name)
    for (const index of this.used) {
      if (isNumber) cells[index] = plainDigits(cells[index]!)
      // A field may be a password, which no message shows.
      const named = this.#fields ? 'A cell' : quote(cells[index]!)
      checkIntact(cells[index]!, named)
      if (isGs1 && this.#value.length > 1) checkNoIdentifier(cells[index]!, this.#value)
      const { source } = bindings[index]!
      if (isNumber && this.#value.length > 1) checkWidth(bindings[index]!, cells[index]!)
      // A format says how the cell is meant.
      if (!source || source.format) continue
      const name = this.#names[index]!
      if (isGs1 && this.#value.length > 1) checkNoDate(cells[index]!, name, this.#value, index)
      if (/^'\d+$/.test(cells[index]!)) notify('stray-character', keptApostrophe(named, name))
      for (const pattern of this.#patterns) {
        const place = pattern.lastIndexOf(index)
        const slip = place > 0 && addressSlip(pattern, place, cells, name)
        if (slip) notify('broken-address', slip)
      }
    }
  }

  #encodeValue(
    symbology: Symbology,
    cells: Cells,
    bindings: readonly Binding[],
    options: RawOptions,
    notify: Notify,
  ): Barcode {
    if (this.#fields) {
      const filled = this.#fields.map(([name, pattern]) => [name, fillPattern(pattern, cells)])
      const given = [...filled.filter(([, text]) => text !== ''), ...this.#flags]
      return prepare(Object.fromEntries(given), options, this.#defaults, FILLED)
    }
    const isNumber = endsInCheckDigit(symbology.name)
    const value = fillPattern(this.#value, cells)
    if (!isNumber || this.used.length === 0 || (options.check ?? this.#check)) {
      return prepare(value, options, this.#defaults, FILLED)
    }
    this.#numbers ??= new NumberColumn(
      this.#value.length === 1 ? bindings[this.used[0]!] : undefined,
    )
    const verified = this.#numbers.encode(symbology, value, options, this.#defaults)
    const slip = this.#numbers.chanceSlip(symbology, value)
    if (slip) notify('ambiguous-number', slip)
    if (verified.value !== value) {
      notify('lost-zeros', lostZeros(value, verified.value))
      cells[this.used[0]!] = verified.value
    }
    return verified.barcode
  }
}

function keptApostrophe(named: string, name: string): string {
  return (
    `${named} would be encoded with its apostrophe. Write {${name}:digits} if that only marks text, ` +
    `or {${name}:@} if it is meant.`
  )
}

/** The Application Identifiers that hold a date as YYMMDD. */
const DATE_AI = /[([](?:1[123567]|7006)[)\]]$/

/** The core would say to retype the date, but a whole column is better given a format. */
function checkNoDate(cell: string, name: string, value: Pattern, index: Placeholder): void {
  if (!/^\d+([-./])\d+\1\d+$/.test(cell)) return
  if (!DATE_AI.test(String(value[value.indexOf(index) - 1]))) return
  throw new BarcodeError(
    'invalid-gs1',
    `GS1 takes a date as six digits, not as ${quote(cell)}. Write {${name}:yymmdd}.`,
  )
}

/** Within `(10){lot}`, a cell such as `A(17)1` would begin another Application Identifier. */
function checkNoIdentifier(cell: string, [first]: Pattern): void {
  if (typeof first !== 'string') return
  if (!(first.startsWith('[') ? /\[\d+\]/ : /\(\d+\)/).test(cell)) return
  throw new BarcodeError(
    'invalid-gs1',
    `${quote(cell)} would be read as another Application Identifier. If it is plain data, ` +
      'write those of the template in square brackets, as in [10]{lot}.',
  )
}
