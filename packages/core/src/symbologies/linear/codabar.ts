import { badOption, BarcodeError, refusal } from '../../errors.ts'
import type { Settings } from '../../options/types.ts'
import { describeCharacter } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { luhnDigit } from './luhn.ts'
import { twoWidth } from './two-width.ts'

const TITLE = 'Codabar'
/** The digits of a library's item or patron number, with the check digit. */
const LIBRARY_LENGTH = 14
const NUMBER = /^([A-D]?)(\d+)([A-D]?)$/

const plain = twoWidth(
  { name: 'codabar', title: TITLE, aliases: ['rationalizedcodabar', 'nw7'] },
  {
    holds: 'digits and - $ : / . + between a start and a stop letter from A to D',
    character: (value) =>
      /^[a-d][^a-z]*[a-d]$/i.test(value) && !/^[A-D].*[A-D]$/.test(value)
        ? 'Write the start and stop letters in upper case.'
        : undefined,
    length: () => ['it has no data besides start, stop and check characters', 'Add the data.'],
    value: (value, { position }) => [
      `${describeCharacter(value, position)} is a letter, and letters only start and stop the symbol`,
      'Put one of A to D at both ends or at neither, or use code128.',
    ],
  },
)

/** The value with the modulo 10 digit of libraries. Unless told, a number of full length has it. */
function withLibraryCheck(value: string, check: Settings['check']): string {
  const [, start, digits, stop] = NUMBER.exec(value) ?? []
  if (!digits) {
    const cause = 'checksum=mod10 is for digits alone'
    throw refusal('invalid-character', TITLE, value, cause, 'Correct it, or use checksum=mod16.')
  }
  const isComplete = check ? check === 'verify' : digits.length === LIBRARY_LENGTH
  if (!isComplete) return start + digits + luhnDigit(digits) + stop
  const expected = luhnDigit(digits.slice(0, -1))
  if (digits.length > 1 && digits.endsWith(expected)) return value
  throw refusal(
    'invalid-check-digit',
    TITLE,
    value,
    `by the mod10 of libraries, the check digit should be ${expected}, not ${digits.at(-1)}`,
    'Compare the value with its source. If it lacks the check digit, use check=add; for ' +
      "Codabar's own scheme, checksum=mod16.",
  )
}

/** A value that fails Codabar's own check is as likely a library's as mistyped. */
function namingBothSchemes(error: BarcodeError, value: string): BarcodeError {
  const digits = NUMBER.exec(value)?.[2] ?? ''
  const isLibrarys = digits.length > 1 && digits.endsWith(luhnDigit(digits.slice(0, -1)))
  const other = isLibrarys
    ? 'It passes the mod 10 (Luhn) check of libraries: use checksum=mod10.'
    : 'Libraries have a mod 10 (Luhn) digit, checksum=mod10; otherwise the value is mistyped.'
  const cause = error.message.replace(/\. Compare the value.*$/, '')
  return new BarcodeError(
    error.code,
    `${cause}, by Codabar's own mod 16 (checksum=mod16). ${other}`,
  )
}

function checkScheme({ check, checksum }: Settings): void {
  if (!checksum) return
  if (checksum !== 'mod10' && checksum !== 'mod16') {
    const message = `The checksum ${checksum} is MSI's. For Codabar, use mod16 or mod10.`
    throw badOption(message)
  }
  if (check !== 'none') return
  const message = `The checksum ${checksum} contradicts check=none. Remove one.`
  throw badOption(message)
}

export const codabar: TextSymbology = {
  ...plain,
  options: ['check', 'checksum', 'ratio'],
  encode(value, settings, notify) {
    checkScheme(settings)
    const { check, checksum } = settings
    if (checksum === 'mod10') {
      return plain.encode(withLibraryCheck(value, check), { ...settings, check: 'none' }, notify)
    }
    try {
      return plain.encode(value, checksum ? { check: 'add', ...settings } : settings, notify)
    } catch (error) {
      const wrongCheck = error instanceof BarcodeError && error.code === 'invalid-check-digit'
      throw wrongCheck ? namingBothSchemes(error, value) : error
    }
  },
}
