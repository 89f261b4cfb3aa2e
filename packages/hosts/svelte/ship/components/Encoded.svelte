<!-- Draws a barcode that is encoded already, and so brings no encoder. -->
<script>
  import { innerHtml } from './markup.js'

  const { encoded, fallback, onError, ...given } = $props()

  /** Classes and styles are added to the element's own. Other attributes take their place. */
  function attributes() {
    const own = encoded[1]
    const all = { ...own, ...given }
    for (const name in own) all[name] ??= own[name]
    if (given.class) all.class = [own.class, given.class]
    if (given.style && own.style) all.style = `${own.style};${given.style}`
    return all
  }
</script>

{#if !encoded}
  {#if typeof fallback === 'function'}{@render fallback()}{:else}{fallback}{/if}
{:else if encoded[0] === 'svg'}
  <svg {...attributes()}>{@html innerHtml(encoded)}</svg>
{:else}
  <span {...attributes()}>{@html innerHtml(encoded)}</span>
{/if}
