import { badOption, BarcodeError } from '../../errors.ts'
import { describeCharacter, quote } from '../../wording.ts'

/** One letter before a colon is a Windows drive. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i
const PICTURE_SCHEME = /^(https?:|blob:|data:image\/)/i

/** Browsers drop these from an address, so they could hide its scheme. */
const DROPPED = /[\0-\x1f\x7f]|^\s/

function badLogo(logo: string, cause: string, fix: string): BarcodeError {
  return badOption(`The logo ${quote(logo)} ${cause}. ${fix}`)
}

/** Refuses an address that cannot be a picture's. */
export function checkLogo(logo: string): void {
  const dropped = logo.search(DROPPED)
  if (dropped >= 0) throw badLogo(logo, `has ${describeCharacter(logo, dropped)}`, 'Delete it.')
  if (logo.startsWith('<') || (SCHEME.test(logo) && !PICTURE_SCHEME.test(logo))) {
    const fix =
      'Give a path such as logo.png, or an address that begins with https: or data:image/.'
    throw badLogo(logo, 'is not the address of a picture', fix)
  }
}
