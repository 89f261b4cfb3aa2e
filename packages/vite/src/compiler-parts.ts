export { badSetUp, Compilation, configure, HTML, mapImages, replaceTags } from '@quietzone/compile'
export { BarcodeError, quote, readers, sitePath } from '@quietzone/core'
export { isForElement } from '@quietzone/core/component'
export { byName, diagnose, findTags, locator, nextTag } from '@quietzone/core/markup'
export {
  decodeDocument,
  hashOf,
  isBelow,
  isFile,
  isFromRoot,
  isRelative,
  nameBelow,
  pathIn,
  savedText,
  SITE_FOLDER,
} from '@quietzone/project'
export { RAW_CATALOGS, remarkPlugin } from '@quietzone/remark'
