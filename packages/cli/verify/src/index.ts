export { describeReport, summarise, type Report } from './report.ts'
export type { SiteOptions } from './served-site.ts'
export { verifySite } from './verify-site.ts'
