export { bytesOf, isCopy, piecesOf, type Content, type Files } from './content.ts'
export { cannotWrite, noInput, systemCause } from './file-error.ts'
export { addressOf, builtPages, encodePath, filesBelow, HTML_FILE, publicPath } from './folders.ts'
export { isSameFile, writeFiles } from './write-files.ts'
