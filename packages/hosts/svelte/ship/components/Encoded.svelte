<!-- Draws a barcode that is encoded already, and so brings no encoder. -->
<script>
  import { attributesOf, checked, innerHtml } from './markup.js'

  const { encoded: passed, fallback, onError, ...given } = $props()
  const encoded = $derived(passed && checked(passed))
</script>

{#if !encoded}
  {#if typeof fallback === 'function'}{@render fallback()}{:else}{fallback}{/if}
{:else if encoded[0] === 'svg'}
  <svg {...attributesOf(encoded, given)}>{@html innerHtml(encoded)}</svg>
{:else if encoded[0] === 'img'}
  <img {...attributesOf(encoded, given)} />
{:else}
  <span {...attributesOf(encoded, given)}>{@html innerHtml(encoded)}</span>
{/if}
