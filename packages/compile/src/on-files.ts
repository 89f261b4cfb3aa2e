import type { Config } from './options.ts'

/** Options under which a host hears of a document's files too, whether or not it has errors. */
export function withOnFiles(config: Config, listener: NonNullable<Config['onFiles']>): Config {
  const onFiles: typeof listener = (files, document) => {
    listener(files, document)
    config.onFiles?.(files, document)
  }
  return { ...config, onFiles }
}
