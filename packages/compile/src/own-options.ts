// Reads the options `accept` and `on-error` of a tag or a fence, without drawing it.
import { alsoAccepted, BarcodeError, type Accepted, type RawOptions } from '@quietzone/core'
import { parseOptions, type Fence } from '@quietzone/core/markup'
import { orRefusal } from '@quietzone/project'
import { withoutWords } from './host-words.ts'
import type { Config } from './options.ts'
import type { Postponed } from './source.ts'

/** A fence's own options, or none if they are malformed. Drawing the fence reports that. */
export function optionsOf(fence: Fence & { options?: RawOptions }, config: Config): RawOptions {
  if (fence.options) return fence.options
  const read = orRefusal(() => parseOptions(withoutWords(fence.info, config.hostWord)))
  return read instanceof BarcodeError ? {} : read
}

/** The codes that the plugin, the document, or the tag or fence itself, lets through. */
export function acceptedFor(barcodes: Postponed, config: Config): Accepted {
  const { accept } =
    barcodes.kind === 'tag'
      ? Object.fromEntries(barcodes.tag.attributes)
      : optionsOf(barcodes, config)
  return alsoAccepted(accept, config.defaults.accept)
}

/** Whether a catalog is to go on past its bad rows, in a build that other errors stop. */
export function toleratesBadRows(catalog: Fence, config: Config): boolean {
  const { onError = config.catalogDefaults?.onError ?? config.onError } = optionsOf(catalog, config)
  return config.onError !== 'warn' && (onError === 'warn' || onError === 'skip')
}
