// What svelte-check is told of `<Barcode>`. The plugin gives each file the component itself.
import type { BarcodeError } from '@quietzone/core'
import type { ComponentProps } from '@quietzone/core/component'

type Events = {
  [Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => unknown
}

type AttributeName =
  'class' | 'style' | 'role' | 'tabindex' | 'lang' | 'dir' | 'draggable' | 'inert'

/** These are ours, not Svelte's: Vite would bundle a package that depends on Svelte for the server. */
interface ElementProps extends Events, Partial<Record<AttributeName, unknown>> {
  [name: `${'data' | 'aria' | '-'}-${string}`]: unknown
  [attachment: symbol]: unknown
  children?: unknown
  /** Shown for a value that is refused in the browser, and for a row without a barcode. */
  fallback?: string | ((error?: BarcodeError) => unknown) | undefined
}

/** What svelte-check takes for a component's instance. Of a function, it would lose the generics. */
interface Instance {
  $$prop_def: object
  $$events_def: object
  $$slot_def: { default: object }
  $on(event: string, handler: unknown): () => void
}

export type BarcodeTag = new <
  Type extends string = string,
  Level extends string = string,
>(options: {
  target: unknown
  props?: ComponentProps<Type, Level> & ElementProps
}) => Instance
