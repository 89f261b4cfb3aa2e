// What the hosts that are built on Vite use. Users get only api.ts.
export { componentTags } from './component-tags.ts'
export { DataWatch } from './data-watch.ts'
export { rowImports } from './row-imports.ts'
export { serveEmitted } from './served-files.ts'
export { viteSite } from './site.ts'
export { fontPlugin, importStylesheet, stylesheetId } from './stylesheet.ts'
