import {
  BarcodeError,
  kebabCase,
  OPTIONS,
  prepare,
  renderHtml,
  SYMBOLOGIES,
  withCode,
} from '@quietzone/core'
import { isForElement } from '@quietzone/core/component'
import { readTag } from '@quietzone/core/markup'

const FIELDS = SYMBOLOGIES.flatMap(({ fields }) => fields ?? [])
/** `class` and `id` stay with the element itself. */
const OPTION_NAMES = Object.keys(OPTIONS).filter((name) => !isForElement(name))
const OBSERVED = ['value', 'input', ...OPTION_NAMES.map(kebabCase), ...FIELDS]

/** A server that renders the page imports this file too, and has no DOM. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object

/**
 * A barcode for a value that is known only in the browser. It takes the attributes of `<Barcode>`
 * and redraws when they change. It draws SVG, which needs no stylesheet, unless `output="font"`.
 */
export class QuietzoneBarcode extends Base {
  static readonly observedAttributes: readonly string[] = OBSERVED

  #error: BarcodeError | undefined
  #warnings: readonly string[] = []
  #connected = false

  /** The `value` attribute. */
  get value(): string {
    return this.getAttribute('value') ?? ''
  }

  set value(value: string) {
    this.setAttribute('value', value)
  }

  /** Why the barcode was refused, if it was. The message stands in its place. */
  get error(): BarcodeError | undefined {
    return this.#error
  }

  /** What could be better, such as colours that scan poorly. Each ends in its code. */
  get warnings(): readonly string[] {
    return this.#warnings
  }

  connectedCallback(): void {
    this.#connected = true
    this.#draw()
  }

  attributeChangedCallback(): void {
    if (this.#connected) this.#draw()
  }

  /** Passes over what belongs to HTML or to a framework, but not a misspelt option. */
  #isForBarcode(name: string): boolean {
    if (/[^a-z]/.test(name)) return OBSERVED.includes(name)
    return !isForElement(name, this.getAttribute('type'))
  }

  #draw(): void {
    const attributes = [...this.attributes]
      .filter(({ name }) => this.#isForBarcode(name))
      .map(({ name, value }) => [name, value] as const)
    if (attributes.some(([name]) => name === 'hidden')) this.style.display ||= 'inline'
    try {
      const { value, options } = readTag({ name: this.localName, attributes })
      const barcode = prepare(value, options, { output: 'svg' })
      this.innerHTML = renderHtml(barcode)
      this.#error = undefined
      this.#warnings = barcode.notices.map(withCode)
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      const message = Object.assign(document.createElement('span'), {
        className: 'qz-error',
        role: 'alert',
      })
      message.append(error.message)
      this.replaceChildren(message)
      this.#error = error
      this.#warnings = []
    }
  }
}
