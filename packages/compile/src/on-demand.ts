// What only a document with a catalog or a formatted page value needs.
// These are a third of a plugin's start-up, and most sites use none of them.
import { packageRequire } from '@quietzone/assets'
import { loadTypesOnDemand } from '@quietzone/bwip'

export { textInAddress } from '@quietzone/template'
export { compileFormat } from '@quietzone/data'
export { renderCatalog } from '@quietzone/catalog'
export { printPdfSync } from '@quietzone/chrome'
export { Pictures as PrintedPictures } from '@quietzone/drawing'
export { printablePage } from '@quietzone/theme'

// A host that has bundled the plugin has done this only for its own copy of the core.
loadTypesOnDemand(packageRequire)
