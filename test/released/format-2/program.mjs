// Writes its files into the working folder.
import { writeFileSync } from 'node:fs'
import { toLabels, toPdf, toPng } from 'quietzone/print'

writeFileSync('cover.pdf', toPdf('978-0-306-40615-7', { type: 'isbn' }))
writeFileSync('link.png', toPng('https://example.com', { type: 'qr', dpi: 600 }))

const records = [
  { sku: 'TEA-01', name: 'Green tea', price: 4.5, gtin: '4006381333931' },
  { sku: 'OIL-750', name: 'Olive oil', price: 12.99, gtin: '5901234123457' },
]
const sheet = { stock: 'avery-l7160', value: 'sku', title: 'name', sort: '-price', skip: 2 }
writeFileSync('sheet.pdf', toLabels(records, sheet))

const template = '**{name}** {price:EUR}\n<Barcode type="gtin" value="{gtin}" />'
const [picture] = toLabels(records, { stock: '62x29mm', template, where: 'price<5', format: 'png' })
writeFileSync('template.png', picture)

const rows = [['sku', 'name'], ['BIN-7', 'Bolts']]
const tag = { stock: '50x25mm', design: 'asset', type: 'qr', value: 'sku', dpi: 203 }
writeFileSync('tag.zpl', toLabels(rows, { ...tag, format: 'zpl', onWarning: console.error }))
writeFileSync('values.pdf', toLabels(['A1'], { stock: '12mm-tape', value: 'value', padding: '1mm' }))
