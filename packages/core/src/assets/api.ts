// The `quietzone/assets` entry.
export { inlineStylesheet, writeAssets } from './files.ts'
