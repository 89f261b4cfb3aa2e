// Decides what becomes of each tag of a component file, and draws those that are written out.
import { Compilation, HAST, type Config } from '@quietzone/compile'
import { badOption, BarcodeError, OPTIONS, resolveOptions } from '@quietzone/core'
import { isForElement, toEncoded, type EncodedBarcode } from '@quietzone/core/component'
import { isTagName, locator, optionName, type Point } from '@quietzone/core/markup'
import { decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode'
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
const ENTITY_FAULT =
  'An & in this tag may be read as an entity, as &reg is read as ®. Write &amp; for each &.'

/** Vue and Svelte decode some entities that have no semicolon, though not in Svelte's braces. */
function hasLooseEntity(prop: string): boolean {
  const typed = prop.replace(/\{[^]*\}/, '')
  return decodeHTMLAttribute(typed) !== decodeHTMLStrict(typed)
}

export class ComponentFile extends Compilation<ElementContent> {
  readonly locate: (offset: number) => Point
  readonly #file: string
  readonly #text: string
  readonly #defaults: Config['defaults']

  constructor(config: Config, file: string, text: string) {
    super(config, HAST, { file, text, page: PAGE })
    this.locate = locator(text)
    this.#file = file
    this.#text = text
    this.#defaults = config.defaults
  }

  judge(tag: FoundTag): Verdict {
    const at = this.locate(tag.start)
    const typed = tag.props.find(({ name }) => name === 'type')?.value ?? this.#defaults.type
    const type = typeof typed === 'string' ? typed : undefined
    const props = tag.props.filter(({ name }) => name === undefined || !isForElement(name, type))
    if (props.some(({ name }) => name === 'encoded')) return this.#judgeEncoded(props, at)
    const isTemplate = /\.(?:vue|svelte)$/.test(this.#file)
    if (
      isTemplate &&
      props.some(({ start, end }) => hasLooseEntity(this.#text.slice(start, end)))
    ) {
      this.refuse(new BarcodeError('invalid-syntax', ENTITY_FAULT), at)
    }
    const computed = props.filter(({ name, value }) => name === undefined || value === COMPUTED)
    if (computed.length > 0 || typeof tag.content !== 'string') {
      if (this.#file.endsWith('.svelte') && tag.content !== '')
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
