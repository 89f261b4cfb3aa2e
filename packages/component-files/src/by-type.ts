// What a computed tag needs in the browser, if its type is known at build time.
import { BarcodeError, OPTIONS, resolveOptions, type Settings } from '@quietzone/core'
import { TYPE_FILES } from '@quietzone/core/component'
import { optionName, readTag } from '@quietzone/core/markup'
import { orRefusal } from '@quietzone/project'
import { isValue, writtenAttributes, type Prop } from './reading.ts'
import { COMPUTED } from './tree.ts'

export interface Needs {
  /** The files of dist/by-type to import. */
  files: string[]
  /** Set if every option is written out: the settings that they give, and their props. */
  settled?: { settings: Settings; props: Prop[] }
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
  const tag = { name: 'Barcode', attributes: writtenAttributes(written), content: 'value' }
  const resolved = orRefusal(() => resolveOptions(readTag(tag, defaults.type).options, defaults))
  if (resolved instanceof BarcodeError) return undefined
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
