import { SYMBOLOGIES } from '@quietzone/core'
import { Option, type Command } from 'commander'
import { addBarcodeFlags, ENCODE_FORMATS } from '../flags.ts'
import { addHelp } from './help.ts'

export function addEncode(program: Command): void {
  const format = new Option(
    '-f, --format <format>',
    "svg (default), png, pdf, html or json; or --out's ending",
  )
  const command = program
    .command('encode')
    .description('write one barcode as SVG, PNG, PDF, HTML or JSON')
    .argument('<type>', 'code128, gtin, ean13, qr, datamatrix, wifi and many more')
    .argument('<value...>', 'the value, a payload\'s "name: value" fields, or - for standard input')
    .addOption(format.choices(ENCODE_FORMATS))
    .option('-o, --out <file>', 'write to a file, not to standard output')
    .action(async (type, words, flags) =>
      (await import('../commands/encode.ts')).encode(type, words, flags),
    )
  addBarcodeFlags(command, 'Barcode options:', ['type'])
  addHelp(command, {
    everyday: ['--out', '--format', '--height', '--module', '--text', '--color', '--logo'],
    examples: [
      'ean13 400638133393 --format svg',
      'qr https://example.com --logo logo.svg -o qr.png',
      'isbn 978-0-306-40615-7 -o cover.pdf',
    ],
    more: `Types: ${SYMBOLOGIES.map(({ name }) => name).join(', ')}`,
  })
}
