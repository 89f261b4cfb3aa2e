<!-- As Encoded.svelte, for a tag whose attributes are all text. It needs 4 KB less of Svelte. -->
<script>
  import { checked, outerHtml } from './markup.js'

  const { encoded, ...given } = $props()
</script>

{@html encoded ? outerHtml(checked(encoded), given) : ''}
