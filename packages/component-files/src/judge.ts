// Decides what becomes of each tag of a component file, and draws those that are written out.
import { Compilation, HAST, type Config } from '@quietzone/compile'
import { badOption, BarcodeError, OPTIONS, resolveOptions } from '@quietzone/core'
import { isForElement, toEncoded, type EncodedBarcode } from '@quietzone/core/component'
import { isTagName, locator, optionName, type Point } from '@quietzone/core/markup'
import type { Element, ElementContent } from 'hast'
import { isValue, writtenAttributes, type FoundTag, type Prop } from './reading.ts'
import { COMPUTED } from './tree.ts'

/** `props` are those that say what is encoded. The others are the element's. */
export type Verdict =
  | { kind: 'written'; encoded: EncodedBarcode; props: Prop[] }
  | { kind: 'encoded'; props: Prop[] }
  | { kind: 'computed'; props: Prop[] }

/** A component has no frontmatter, so its file is not read again for any. */
const PAGE = {
  data: {},
  isDataWhole: true,
  noPath: 'Any page may show this component: write the address itself.',
}
const SNIPPET_FAULT =
  'Svelte does not give a component the text between its tags. Give it as value={…}.'

export class ComponentFile extends Compilation<ElementContent> {
  readonly locate: (offset: number) => Point
  readonly #isSvelte: boolean
  readonly #defaults: Config['defaults']

  constructor(config: Config, file: string, text: string) {
    super(config, HAST, { file, text, page: PAGE })
    this.locate = locator(text)
    this.#isSvelte = file.endsWith('.svelte')
    this.#defaults = config.defaults
  }

  judge(tag: FoundTag): Verdict {
    const at = this.locate(tag.start)
    const typed = tag.props.find(({ name }) => name === 'type')?.value ?? this.#defaults.type
    const type = typeof typed === 'string' ? typed : undefined
    const props = tag.props.filter(({ name }) => name === undefined || !isForElement(name, type))
    if (props.some(({ name }) => name === 'encoded')) return this.#judgeEncoded(props, at)
    const computed = props.filter(({ name, value }) => name === undefined || value === COMPUTED)
    if (computed.length > 0 || typeof tag.content !== 'string') {
      if (this.#isSvelte && tag.content !== '')
        this.refuse(new BarcodeError('invalid-syntax', SNIPPET_FAULT), at)
      if (computed.every(isValue)) this.#checkOptions(props, at)
      return { kind: 'computed', props }
    }
    const name = isTagName(tag.name) ? tag.name : 'Barcode'
    const drawn = this.tag({ name, attributes: writtenAttributes(props), content: tag.content }, at)
    return { kind: 'written', encoded: toEncoded(drawn as Element), props }
  }

  #judgeEncoded(props: Prop[], at: Point): Verdict {
    const other = props.find(({ name }) => name !== undefined && name !== 'encoded')
    if (other) {
      const cause = `This barcode is encoded already, so ${other.name} can do nothing.`
      this.refuse(badOption(`${cause} Put it in the import's query.`), at)
    }
    return { kind: 'encoded', props: props.filter(({ name }) => name === 'encoded') }
  }

  /** A slip in an option would refuse every value in the browser. */
  #checkOptions(props: Prop[], at: Point): void {
    const attributes = writtenAttributes(props.filter((prop) => !isValue(prop)))
    const options = Object.fromEntries(attributes.map(([name, value]) => [optionName(name), value]))
    const known = Object.entries(options).filter(([name]) => Object.hasOwn(OPTIONS, name))
    try {
      const { symbology } = resolveOptions(Object.fromEntries(known), this.#defaults)
      if (!symbology.fields) resolveOptions(options, this.#defaults)
    } catch (error) {
      this.refuse(error, at)
    }
  }
}
