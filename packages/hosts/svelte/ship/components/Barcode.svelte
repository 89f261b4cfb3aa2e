<!-- Draws a value that is known only as the page runs. -->
<script>
  import { untrack } from 'svelte'
  // This file is also copied to ../by-type, beside another encode-props.js.
  import Encoded from '../components/Encoded.svelte'
  import { encodeProps } from './encode-props.js'

  const { fallback, onError, children, ...props } = $props()

  // A snippet cannot be read as text, so children are refused.
  const { encoded, rest, error } = $derived(encodeProps({ input: children, ...props }))
  const message = $derived(error?.message)

  $effect(() => {
    if (message) untrack(() => onError?.(error))
  })
</script>

{#if error && typeof fallback === 'function'}
  {@render fallback(error)}
{:else}
  <Encoded {...rest} encoded={error && fallback !== undefined ? null : encoded} {fallback} />
{/if}
