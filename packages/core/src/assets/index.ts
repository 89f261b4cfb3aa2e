export { componentPath } from './components.ts'
export { distPath } from './dist.ts'
export { assetFiles, fontPaths, inlineStylesheet, stylesheetPath, writeAssets } from './files.ts'
export { onDemand, packageRequire } from './on-demand.ts'
