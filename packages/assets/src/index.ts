export { assetFiles, fontPaths, inlineStylesheet, stylesheetPath, writeAssets } from './files.ts'
