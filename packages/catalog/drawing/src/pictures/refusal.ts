import { BarcodeError, type Code } from '@quietzone/core'
import { howToGetSharp } from './sharp.ts'

/** `name` is the subject of a sentence, `cause` its predicate, and `fix` a whole sentence. */
export function badPicture(
  name: string,
  cause: string,
  fix: string,
  code: Code = 'damaged-picture',
): BarcodeError {
  return new BarcodeError(code, `${name} ${cause}. ${fix}`)
}

export function damagedPicture(name: string): BarcodeError {
  return badPicture(name, 'is damaged, or of a rare kind', 'Open it, and save it again as a PNG.')
}

export function lacksSharp({ name, format }: { name: string; format: string }): BarcodeError {
  const cause = `is in the format ${format}, which is not printed without the package sharp`
  const fix = `Save it as a PNG, or use sharp. ${howToGetSharp()}`
  return badPicture(name, cause, fix, 'needs-sharp')
}
