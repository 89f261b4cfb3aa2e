// Stands in the place of @next/mdx's loader, under Turbopack and webpack.
import { join } from 'node:path'
import { configure, type PluginOptions } from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import { writeIfChanged, type Emit } from '@quietzone/project'
import { MDX_PLUGIN, runMdxLoader, type LoaderContext, type LoaderItem } from '@quietzone/remark'
import { pageOf, projectFolder, type NextSite } from './routes.ts'

interface Options {
  host: LoaderItem & { options?: { remarkPlugins?: unknown[] } }
  site: NextSite
  barcodes: PluginOptions
}

const NEEDS_STYLES = /className[:=] ?"qz[ "-]|["']quietzone\/react["']/

export default function loader(this: LoaderContext<Options>, source: string): void {
  const { host, site, barcodes } = this.getOptions()
  const folder = site.folder ?? projectFolder(this.resourcePath)
  const given = configure(barcodes)
  const publicFolder = join(folder, 'public')
  // Turbopack's loaders cannot emit a file, so both bundlers get it from public/.
  const emit: Emit = (path, bytes) => {
    // The page is compiled again if a clean checkout with a warm cache lacks the file.
    this.addDependency(writeIfChanged(publicFolder, path, bytes))
    return sitePath(site.basePath, path)
  }
  const remarkPlugins = [MDX_PLUGIN, ...(host.options?.remarkPlugins ?? [])]
  runMdxLoader(this, source, {
    host: { ...host, options: { ...host.options, remarkPlugins } },
    config: {
      ...given,
      root: given.root ?? folder,
      base: site.basePath,
      publicFolders: [publicFolder],
      emit,
      pictures: 'emitted',
    },
    page: pageOf(this.resourcePath, folder, site),
    finish: (code) =>
      given.styles === 'auto' && NEEDS_STYLES.test(code)
        ? `${code}\nimport 'quietzone/style.css';\n`
        : code,
  })
}
