export type { Catalog } from '@quietzone/catalog'
export { forRequire } from './commonjs.ts'
export { Compilation } from './compilation.ts'
export { sharedOptions, type DocumentOptions } from './document-options.ts'
export { forgetPosition, HAST, HTML, styleElement, type Format } from './formats.ts'
export { inMarkdownItHost, isRspress } from './host-caches.ts'
export { mapConfig } from './host-config.ts'
export { withoutWords } from './host-words.ts'
export { imagesIn, mapImages } from './images.ts'
export { withOnFiles } from './on-files.ts'
export { configure, type Config, type PluginOptions } from './options.ts'
export { isPngName, pngName, pngPublisher } from './png-files.ts'
export { DocumentPictures } from './pictures.ts'
export { inPipeline } from './pipeline.ts'
export { replaceTags } from './raw-html.ts'
export {
  badSetUp,
  changedHost,
  describeDiagnostic,
  DocumentError,
  withNotesOnce,
} from './report.ts'
export type { PageFacts, Postponed, Source } from './source.ts'
export { eachNode, type TreeNode } from './survivors.ts'
export { trueLines } from './true-line.ts'
export { isMisreadUtf16, mentionsBarcodes } from './misread-text.ts'
export { finishOn, sourceOf, type File } from './vfile.ts'
