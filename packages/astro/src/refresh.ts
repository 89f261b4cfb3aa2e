import type { HookParameters } from 'astro'

type ServerSetup = HookParameters<'astro:server:setup'>

/**
 * Astro reloads a page that shows an error as soon as any file changes. Collections that are stored
 * while it renders that page can stay old in its cache, so we wait as long as it does for Markdown.
 */
const DELAY_MS = 500

/**
 * Gives a function that has the dev server render its collections again, and then reloads the page.
 * Astro sends a reload of its own on the way, but a page that is loading just then has no socket,
 * and would keep the old barcodes. If ours is missed too, it is sent again when the page connects.
 */
export function collectionRefresher({ server, refreshContent, logger }: ServerSetup): () => void {
  let isPageStale = false
  let underWay = 0
  let timer: NodeJS.Timeout | undefined
  const reload = (): void => server.ws.send({ type: 'full-reload' })

  server.middlewares.use((request, _response, next) => {
    if (request.headers.accept?.includes('text/html')) isPageStale = false
    next()
  })
  server.ws.on('connection', () => {
    if (isPageStale) reload()
    isPageStale = false
  })

  async function refresh(): Promise<void> {
    underWay++
    try {
      await refreshContent?.({})
      isPageStale = true
      reload()
    } catch (error) {
      logger.error(String(error))
    } finally {
      underWay--
    }
  }

  function refreshSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(refresh, DELAY_MS).unref()
  }

  // Astro's loaders do not listen while they run, so an entry that is saved just then would be lost.
  server.watcher.on('all', (_event, path) => {
    if (underWay > 0 && /\.(mdx?|markdown)$/.test(path)) refreshSoon()
  })
  return refreshSoon
}
