/** A file or folder that a command cannot work with. The message names it, and gives the fix. */
export class FileError extends Error {}
