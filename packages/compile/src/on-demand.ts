// What only a document with a catalog, a PNG or a formatted page value needs.
// These are a third of a plugin's start-up, and most sites use none of them.
import { paintWebPng } from '@quietzone/catalog/drawing'
import { paintPngWith } from '@quietzone/core'
import { packageRequire } from '@quietzone/core/assets'
import { loadTypesOnDemand } from '@quietzone/core/bwip'

export { paintWebPng }
export { textInAddress } from '@quietzone/catalog/template'
export { compileFormat } from '@quietzone/catalog/data'
export { readDocumentOption, readDocumentStyle, renderCatalog } from '@quietzone/catalog'
export { printPdfSync } from '@quietzone/browser/chrome'
export { photosForPage, PictureStore } from '@quietzone/catalog/drawing'
export { printablePage } from '@quietzone/browser/theme'

// A host that has bundled the plugin has done this only for its own copy of the core.
loadTypesOnDemand(packageRequire)
paintPngWith(paintWebPng)
