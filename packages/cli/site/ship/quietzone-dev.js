// Reloads a previewed page when the server has a newer build than the page's own.
{
  const { events, version } = document.currentScript.dataset
  let source

  // A browser has only six connections to a server, so a tab in the background gives its own up.
  const follow = () => {
    source?.close()
    if (document.hidden) return
    source = new EventSource(events)
    source.addEventListener('message', ({ data }) => {
      if (data !== version) location.reload()
    })
  }
  document.addEventListener('visibilitychange', follow)
  follow()
}
