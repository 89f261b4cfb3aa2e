// What a tag or fence itself says of errors, for those who must know without drawing it.
import { alsoAccepted, BarcodeError, type Accepted, type RawOptions } from '@quietzone/core'
import { parseOptions, type Fence } from '@quietzone/core/markup'
import { orRefusal } from '@quietzone/project'
import { withoutWords } from './host-words.ts'
import type { Config } from './options.ts'
import type { Postponed } from './source.ts'

/** A fault in them is reported when the fence is drawn. */
export function optionsOf(fence: Fence & { options?: RawOptions }, config: Config): RawOptions {
  const read = orRefusal(() => parseOptions(withoutWords(fence.info, config.hostWord)))
  return fence.options ?? (read instanceof BarcodeError ? {} : read)
}

/** The codes that the plugin, the document, or the tag or fence itself, lets through. */
export function acceptedFor(barcodes: Postponed, config: Config): Accepted {
  const { accept } =
    'tag' in barcodes
      ? Object.fromEntries(barcodes.tag.attributes)
      : optionsOf('fence' in barcodes ? barcodes.fence : barcodes.catalog, config)
  return alsoAccepted(accept, config.defaults.accept)
}

/** Whether a catalog is to go on past its bad rows, in a build that other errors stop. */
export function toleratesBadRows(catalog: Fence, config: Config): boolean {
  const { onError = config.catalogDefaults?.onError ?? config.onError } = optionsOf(catalog, config)
  return config.onError !== 'warn' && (onError === 'warn' || onError === 'skip')
}
