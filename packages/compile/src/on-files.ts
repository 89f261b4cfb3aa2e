import type { Config } from './options.ts'

/** Adds a listener for the files that a document has read. It is called for a failed one too. */
export function withOnFiles(config: Config, listener: NonNullable<Config['onFiles']>): Config {
  const onFiles: typeof listener = (files, document) => {
    listener(files, document)
    config.onFiles?.(files, document)
  }
  return { ...config, onFiles }
}
