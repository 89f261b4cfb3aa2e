// A bundler's MDX loader keeps a page until the page's own file changes. A remark plugin cannot
// tell it of the other files that the page has read.
import { basename } from 'node:path'
import { packageRequire } from '@quietzone/assets'
import type { Config } from '@quietzone/compile'

const CACHING_LOADER = /[\\/](?:@mdx-js[\\/]loader|@docusaurus[\\/]mdx-loader|nextra)[\\/]/

function runsInCachingLoader(): boolean {
  return Object.keys(packageRequire().cache).some((path) => CACHING_LOADER.test(path))
}

/** Options that warn of a page which may go stale, unless the user takes its files in `onFiles`. */
export function warningOfCaches(config: Config): Config {
  const onFiles: Config['onFiles'] = (files, file) => {
    if (!runsInCachingLoader()) return
    const message =
      `This host's cache will keep the old barcodes when ${basename(files[0]!)} changes. Use ` +
      'quietzone/next or quietzone/docusaurus in place of quietzone/remark; or clear the cache ' +
      'yourself, and set the option onFiles to say so.'
    config.onWarning({ severity: 'warning', code: 'unsorted', message, file, line: 1, column: 1 })
  }
  return { ...config, onFiles: config.onFiles ?? onFiles }
}
