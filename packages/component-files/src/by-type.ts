// What a computed tag needs in the browser, if its type is known at build time.
import { BarcodeError, OPTIONS, resolveOptions, type Settings } from '@quietzone/core'
import { TYPE_FILES } from '@quietzone/core/component'
import { optionName, readTag, type Attribute } from '@quietzone/core/markup'
import type { Prop } from './reading.ts'
import { COMPUTED } from './tree.ts'

export interface Needs {
  /** The files of dist/by-type to import. */
  files: string[]
  /** Set if the browser need not read options: what they come to, and the props that gave them. */
  settled?: { settings: Settings; props: Prop[] }
}

const isValue = ({ name }: Prop): boolean => name === 'value' || name === 'input'

function resolve(
  written: Prop[],
  defaults: Settings,
): ReturnType<typeof resolveOptions> | undefined {
  const given = written.filter(({ value }) => value !== undefined && value !== null)
  const attributes = given.map(({ name, value }): Attribute => [name!, value])
  try {
    const { options } = readTag({ name: 'Barcode', attributes, content: 'value' }, defaults.type)
    return resolveOptions(options, defaults)
  } catch (error) {
    if (error instanceof BarcodeError) return undefined
    throw error
  }
}

/**
 * `props` are the tag's, without those of its element. There is no answer if the tag needs every
 * type: to choose one, or for a message that names those which take an option.
 */
export function needsOf(props: Prop[], defaults: Settings): Needs | undefined {
  if (props.some(({ name }) => name === undefined)) return undefined
  const others = props.filter((prop) => !isValue(prop))
  const options = others.filter(({ name }) => Object.hasOwn(OPTIONS, optionName(name!)))
  const written = options.filter(({ value }) => value !== COMPUTED)
  const resolved = resolve(written, defaults)
  if (!resolved) return undefined
  const { symbology, settings } = resolved
  const computed = options.filter((prop) => !written.includes(prop))
  const suitsType = computed.every((prop) => {
    const name = optionName(prop.name!) as keyof typeof OPTIONS
    return name !== 'type' && (!OPTIONS[name].specific || symbology.options.includes(name as never))
  })
  const file = Object.keys(TYPE_FILES).find((one) =>
    TYPE_FILES[one]!.types.includes(symbology.name),
  )
  if (!file || !suitsType) return undefined
  const isFont = (settings.output ?? 'font') === 'font'
  if (symbology.fields || !isFont || written.length < others.length)
    return { files: [file, 'options'] }
  return { files: [file], settled: { settings, props: written } }
}
