import { OPTIONS_OF } from '@quietzone/catalog'
import type { Command } from 'commander'
import { addBarcodeFlags, addFlags } from '../flags.ts'
import { addHelp } from './help.ts'
import { allowOption, portOption, sandboxOption, stylesOption } from './shared.ts'

const FENCE_ONLY = ['src', 'pdf', 'pdfText']

export function addLabels(program: Command): void {
  const command: Command = program
    .command('labels')
    .description('make labels from a spreadsheet, or from serial numbers')
    .argument('[file]', 'CSV, XLSX, ODS, JSON, YAML, or a folder of files')
    .option('-o, --out <file>', '.pdf, .zpl, .html or .png; "{sku}.pdf" for each row', 'labels.pdf')
    .option('--template <file>', 'a label as Markdown, with {column} for a cell')
    .option('--strict', 'fail on warnings too')
    .addOption(allowOption())
    .addOption(stylesOption())
    .addOption(sandboxOption())
    .option('--watch', 'show the labels in a browser, and follow your edits')
    .addOption(portOption())
    .option('--list-stock [words...]', 'list the stock by name, or search it: avery 3x7')
    .action(async (file, flags) => {
      if (flags.watch && !flags.listStock) {
        const writes = command.getOptionValueSource('out') === 'cli'
        return (await import('../labels/watch.ts')).watchLabels(file, flags, writes)
      }
      if (flags.port !== undefined) command.error('error: --port applies only with --watch.')
      return (await import('../commands/labels.ts')).labels(file, flags)
    })
  const own = Object.entries(OPTIONS_OF.labels).filter(([name]) => !FENCE_ONLY.includes(name))
  addFlags(command, Object.fromEntries(own), 'Rows and stock:')
  addBarcodeFlags(command, 'Barcode options:')
  addHelp(command, {
    everyday: [
      '--stock',
      '--list-stock',
      '--value',
      '--type',
      '--title',
      '--price',
      '--design',
      '--out',
      '--watch',
    ],
    examples: [
      'items.csv --value sku --title name --stock avery-l7160',
      'items.csv --value gtin --type gtin --stock 50x30mm -o a.zpl',
      '--range ASN00001..ASN00189 --type qr --stock avery-l4731',
    ],
  })
}
