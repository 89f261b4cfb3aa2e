// A document's barcodes and catalogs as elements that only point to them, since a tree is copied.
import { setCatalog, type CatalogPages, type PrintContext } from '@quietzone/catalog'
import { barcodeTagName, element, Placeholders } from '@quietzone/catalog/template'
import { HAST, type Format } from '@quietzone/compile'
import type { Barcode } from '@quietzone/core'
import type { Point } from '@quietzone/core/markup'
import type { Element, ElementContent } from 'hast'

export interface PlacedCatalog extends CatalogPages {
  at: Point
}

const CATALOG = 'qz-catalog'

export class StandIns {
  readonly names: Placeholders = new Placeholders(CATALOG)
  readonly barcodes: Barcode[] = []
  readonly catalogs: PlacedCatalog[] = []
  /** The messages about the whole document that have been given. */
  readonly said: Set<string> = new Set()
  readonly format: Format<ElementContent>

  constructor(onRow: PrintContext['onRow']) {
    this.format = {
      ...HAST,
      barcode: (barcode) =>
        element(barcodeTagName(this.names.prefix, this.barcodes.push(barcode) - 1), {}),
      catalog: (fence, context) => {
        const { output, diagnostics } = setCatalog(fence, { ...context, onRow, said: this.said })
        if (!output) return { diagnostics }
        const index =
          this.catalogs.push({ ...output, at: { line: fence.line, column: fence.column } }) - 1
        return { output: element(CATALOG, { index }), diagnostics }
      },
    }
  }

  catalogOf({ tagName, properties }: Element): PlacedCatalog | undefined {
    return tagName === CATALOG ? this.catalogs[Number(properties.index)] : undefined
  }
}
