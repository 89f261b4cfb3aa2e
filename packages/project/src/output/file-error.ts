// What is said of a file or folder that a command cannot work with.
import { BarcodeError } from '@quietzone/core'

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open',
  EDQUOT: 'your share of the disk is full',
  EEXIST: 'a file is in the place of its folder',
  EFBIG: 'it is larger than a file may be there',
  EIO: 'the disk has failed',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'its folder is gone, or takes no new files',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the place of its folder',
  EPERM: 'it is protected, or another program has it open',
  EPIPE: 'the program that read from it has stopped',
  EROFS: 'the disk is read-only',
  // These two are our own, for Windows.
  FORBIDDEN_NAME: 'Windows allows none of < > : " | ? * in a name',
  NO_DRIVE: 'there is no such drive',
}

/** Why the system refused a file, as a clause. */
export function systemCause({ code = '', message }: NodeJS.ErrnoException): string {
  return CAUSES[code] ?? message
}

export function cannotWrite(name: string, error: NodeJS.ErrnoException, more = ''): BarcodeError {
  const fix = error.code === 'EBUSY' ? ' Close it there, and try again.' : ''
  return new BarcodeError(
    'cannot-write',
    `${name} cannot be written: ${systemCause(error)}.${fix}${more}`,
  )
}

/** The message names what was looked for, and gives the fix. */
export function noInput(message: string): BarcodeError {
  return new BarcodeError('no-input', message)
}
