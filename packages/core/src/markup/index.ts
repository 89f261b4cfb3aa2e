export { byName, optionName, type Attribute } from './attributes.ts'
export { bindingOf } from './bindings.ts'
export { findComputed } from './computed.ts'
export { diagnose, formatDiagnostic, type Diagnostic, type Place } from './diagnostic.ts'
export { matchFence, readFence, type Fence } from './fence.ts'
export { checkClosed, FENCE_IN_HTML, findFenceInHtml, misspeltLanguage } from './fence-slips.ts'
export { parseOptions } from './info.ts'
export { withWindowsPaths } from './windows-paths.ts'
export { isWebAddress, pageAddress, type PagePlace } from './page-address.ts'
export {
  fillRequest,
  fillText,
  hasOnlyPageValues,
  PLACEHOLDER,
  type PageLookup,
} from './page-values.ts'
export { locator, START, type Point } from './position.ts'
export { tagOfProps, type BarcodeProps } from './props.ts'
export { readTag, type Request } from './request.ts'
export {
  BROKEN_TAG_FAULT,
  CODE_ELEMENTS,
  codeDepthChange,
  findBrokenTag,
  isTagName,
  nextTag,
  startsTag,
} from './tag-names.ts'
export { findTags, withContent, type Tag, type TagParts, type TagSyntax } from './tags.ts'
export { tagAt } from './tag-at.ts'
export { soleValue } from './sole-value.ts'
