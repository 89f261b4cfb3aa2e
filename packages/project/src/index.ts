export {
  bytesAt,
  isFromRoot,
  isOnWeb,
  isPictureName,
  isRelative,
  pathIn,
  relativeAddress,
  wholeAddress,
} from './address.ts'
export { allowedPaths, resolveAllowed } from './allow.ts'
export { cacheFolder, temporaryFolder, writeCached } from './cache.ts'
export { DocumentWaker } from './document-waker.ts'
export {
  emittedName,
  emittedPath,
  hashOf,
  SITE_FOLDER,
  writeIfChanged,
  type Emit,
} from './emitted.ts'
export { decodeBytes, decodeDocument, decodeText } from './encoding.ts'
export type { Fetched } from './fetches.ts'
export { ProjectFiles, type Origin, type Project, type Site } from './files.ts'
export { hasFrontmatterKey, readFrontmatter, tabFault, type Frontmatter } from './frontmatter.ts'
export { inlineLogo } from './logo.ts'
export { contentsOf, pngChunks } from './pictures/chunks.ts'
export { cleanCopy } from './pictures/clean-copy.ts'
export { pictureFault } from './pictures/fault.ts'
export { identifyBitmap, type BitmapFormat } from './pictures/formats.ts'
export { withoutMetadata } from './pictures/metadata.ts'
export {
  isFile,
  isFolder,
  megabytes,
  MOST_FILE_BYTES,
  readBytes,
  readText,
  savedText,
} from './read.ts'
export { dataError, orRefusal } from './refusal.ts'
export { isBelow, isWithin, nameBelow } from './root.ts'
export * from './output/index.ts'
