// Loaded only by a project that imports rows.
export { readRecords } from '@quietzone/catalog'
