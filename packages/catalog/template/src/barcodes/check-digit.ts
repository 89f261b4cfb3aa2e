// Data never gets a check digit unasked: with one more digit it can name another product.
import { plainDigits } from '@quietzone/catalog/data'
import {
  BarcodeError,
  hasCheckDigit,
  prepare,
  quote,
  type Barcode,
  type RawOptions,
  type Settings,
  type Symbology,
} from '@quietzone/core'
import { orRefusal } from '@quietzone/project'
import type { Binding } from '../bind.ts'

/** Whatever braces a filled value has, they came from a cell or were escaped. */
export const FILLED = { bracesMeant: true, judgesNotices: true } as const

/** Types whose values end in a check digit, with the lengths that lost zeros may be restored to. */
const CHECKED_LENGTHS = new Map([
  ['gtin', [8, 12]],
  ['ean13', [13]],
  ['ean8', [8]],
  ['upca', [12]],
  ['upce', [8]],
  ['itf14', [14]],
  ['isbn', [10]],
  ['issn', [8]],
  ['ismn', [13]],
  ['sscc', [18]],
  ['pzn', [8]],
  ['code32', [9]],
  ['databar', [14]],
  ['databar-stacked', [14]],
  ['databar-stacked-omni', [14]],
  ['databar-limited', [14]],
])
/** With more zeros, one in ten short numbers of any kind would pass for a product's. */
const MOST_LOST_ZEROS = 3
const GTIN = /^(\d{8}|\d{12,14})$/
const GTIN_TYPES = new Set(['ean13', 'ean8', 'upca', 'itf14'])
/** Fewer wrong check digits than this may well be typing errors. */
const LEAST_FAILURES = 3

export function endsInCheckDigit(type: string): boolean {
  return CHECKED_LENGTHS.has(type)
}

/** `digits` with leading zeros put back, if few enough are missing. */
function padded(type: string, digits: string): string | undefined {
  const length = CHECKED_LENGTHS.get(type)!.find((full) => full > digits.length)
  const isShort = length && length - digits.length <= MOST_LOST_ZEROS && /^\d+$/.test(digits)
  return isShort ? digits.padStart(length, '0') : undefined
}

function checkOffer(type: Symbology): string {
  const how = type.options.includes('check')
    ? 'check=add'
    : 'their type, as in type=ean13 check=add'
  return `If the column holds numbers without their check digit, set ${how}.`
}

/** The product numbers of one barcode in a template. */
export class NumberColumn {
  /** Missing unless the value is one whole cell. */
  readonly #binding: Binding | undefined
  readonly #hasLostZeros = new Map<string, boolean>()
  readonly #failingLengths = new Map<number, boolean>()
  #cells: string[] | undefined
  #hasMixedLengths: boolean | undefined

  constructor(binding: Binding | undefined) {
    this.#binding = binding
  }

  /**
   * Gives the value too, which may have its leading zeros back.
   * @throws {BarcodeError}
   */
  encode(
    type: Symbology,
    value: string,
    options: RawOptions,
    defaults: Settings,
  ): { barcode: Barcode; value: string } {
    const strict = type.options.includes('check') ? { ...options, check: 'verify' } : options
    const encode = (digits: string): Barcode | BarcodeError =>
      orRefusal(() => prepare(digits, strict, defaults, FILLED))
    const barcode = encode(value)
    if (!(barcode instanceof BarcodeError)) return { barcode, value }
    const longer = this.#binding && padded(type.name, value)
    const repaired = longer && encode(longer)
    const holds = repaired && !(repaired instanceof BarcodeError)
    if (holds && this.#lostZeros(type.name, encode)) return { barcode: repaired, value: longer }
    // One in ten of such numbers holds by chance, and the core would call it valid.
    if (holds) throw new BarcodeError(barcode.code, chanceOnly(value, type))
    throw this.#gtinOffer(type, value) ?? this.#withCheckOffer(barcode, type, value)
  }

  /** A doubt, if `value` holds where most of its length fail, also in rows that are left out. */
  chanceSlip(type: Symbology, value: string): string | undefined {
    const isGtinType = type.name === 'gtin' || GTIN_TYPES.has(type.name)
    if (!this.#binding || !isGtinType || !GTIN.test(value)) return undefined
    const { length } = value
    if (!this.#mostlyFail(length)) return undefined
    return (
      `${quote(value)} may pass its check digit by chance, as most numbers of ${length} digits in ` +
      `its column fail theirs. ${checkOffer(type)}`
    )
  }

  /** Whether most of the column's GTINs of this length fail their check digit. */
  #mostlyFail(length: number): boolean {
    if (!this.#failingLengths.has(length)) {
      const alike = this.#allCells().filter((cell) => cell.length === length && GTIN.test(cell))
      const failures = alike.filter((cell) => !hasCheckDigit(cell)).length
      this.#failingLengths.set(length, failures >= LEAST_FAILURES && failures * 2 > alike.length)
    }
    return this.#failingLengths.get(length)!
  }

  /** A number of full length is mistyped, and one more digit would make it another product's. */
  #withCheckOffer(error: BarcodeError, type: Symbology, value: string): BarcodeError {
    const { length } = value
    const isWhole =
      type.name === 'gtin'
        ? GTIN.test(value) && !(this.#binding && this.#mostlyFail(length))
        : GTIN_TYPES.has(type.name) && CHECKED_LENGTHS.get(type.name)!.includes(length)
    const mayLackIt = !isWhole && ['invalid-length', 'invalid-check-digit'].includes(error.code)
    if (!mayLackIt || error.message.includes('check=add')) return error
    return new BarcodeError(error.code, `${error.message} ${checkOffer(type)}`)
  }

  /** All of the column, also in rows that are left out. */
  #allCells(): string[] {
    const binding = this.#binding!
    this.#cells ??= (binding.source?.table.rows ?? []).flatMap((row) => {
      const cell = orRefusal(() => binding.read(row))
      return typeof cell === 'string' && cell !== '' ? plainDigits(cell) : []
    })
    return this.#cells
  }

  /** Whether most of the column's short numbers hold once they have zeros in front. */
  #lostZeros(type: string, encode: (digits: string) => Barcode | BarcodeError): boolean {
    if (!this.#hasLostZeros.has(type)) {
      const isWhole = (cell: string): boolean => CHECKED_LENGTHS.get(type)!.includes(cell.length)
      const short = this.#allCells().flatMap((cell) => (!isWhole(cell) && padded(type, cell)) || [])
      const failing = short.filter((digits) => encode(digits) instanceof BarcodeError)
      this.#hasLostZeros.set(type, failing.length === 0 || failing.length * 2 < short.length)
    }
    return this.#hasLostZeros.get(type)!
  }

  /** The core offers the type of this one number, which would fail the other rows. */
  #gtinOffer(type: Symbology, value: string): BarcodeError | undefined {
    const isGtin = (digits: string): boolean => GTIN.test(digits) && hasCheckDigit(digits)
    if (!this.#binding || !GTIN_TYPES.has(type.name) || !isGtin(value)) return undefined
    if (CHECKED_LENGTHS.get(type.name)!.includes(value.length)) return undefined
    this.#hasMixedLengths ??= this.#allCells().some(
      (cell) => cell.length !== value.length && isGtin(cell),
    )
    if (!this.#hasMixedLengths) return undefined
    return new BarcodeError(
      'invalid-length',
      `${type.title} cannot encode ${quote(value)}, which has ${value.length} digits. The column has product numbers of several lengths: set the type to gtin, which draws each as its own kind.`,
    )
  }
}

function chanceOnly(value: string, type: Symbology): string {
  return (
    `${type.title} cannot encode ${quote(value)}, which is too short. It gets no leading zeros, as other short ` +
    `numbers of its column fail their check digit with them. ${checkOffer(type)}`
  )
}

export function lostZeros(cell: string, value: string): string {
  return (
    `${quote(cell)} seems to have lost its leading zeros: as ${quote(value)}, its check digit holds. ` +
    'Format the column as text to keep them. Accepting this puts them back.'
  )
}
