// What the hosts that are built on Vite use. Users get only api.ts.
export { DataWatch } from './data-watch.ts'
export { servedFiles, serveEmitted } from './served-files.ts'
export { fontPlugin, importStylesheet, stylesheetId } from './stylesheet.ts'
