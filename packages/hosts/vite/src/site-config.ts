import type { Config } from '@quietzone/compile'
import type { ResolvedConfig } from 'vite'

/** Our options, with what Vite knows of the site. */
export function siteConfig(config: Config, { root, base, publicDir }: ResolvedConfig): Config {
  return {
    ...config,
    root: config.root ?? root,
    // A base that is relative, or a CDN's address, says nothing of the page's.
    base: base.startsWith('/') ? base : undefined,
    publicFolders: publicDir ? [publicDir] : [],
  }
}
