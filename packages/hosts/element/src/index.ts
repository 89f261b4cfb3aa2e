// The `quietzone/element` entry. Importing it defines <quietzone-barcode>.
import { QuietzoneBarcode } from './element.ts'

export { QuietzoneBarcode }

declare global {
  interface HTMLElementTagNameMap {
    'quietzone-barcode': QuietzoneBarcode
  }
}

if (globalThis.customElements && !customElements.get('quietzone-barcode')) {
  customElements.define('quietzone-barcode', QuietzoneBarcode)
}
