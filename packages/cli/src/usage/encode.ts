import { SYMBOLOGIES } from '@quietzone/core'
import { Option, type Command } from 'commander'
import { addBarcodeFlags, ENCODE_FORMATS } from '../flags.ts'
import { examples } from './shared.ts'

export function addEncode(program: Command): void {
  const format = new Option('-f, --format <format>', "default: --out's extension, or svg")
  const command = program
    .command('encode')
    .description('write one barcode as SVG, PNG, PDF, HTML or JSON')
    .argument('<type>', SYMBOLOGIES.map(({ name }) => name).join(', '))
    .argument('<value...>', 'the value, a payload\'s "name: value" fields, or - for standard input')
    .addOption(format.choices(ENCODE_FORMATS))
    .option('-o, --out <file>', 'write to a file, not to standard output')
    .addHelpText(
      'after',
      examples(
        'encode ean13 400638133393 --format svg',
        'encode qr https://example.com --logo logo.svg -o qr.png',
        'encode isbn 978-0-306-40615-7 -o cover.pdf',
      ),
    )
    .action(async (type, words, flags) =>
      (await import('../commands/encode.ts')).encode(type, words, flags),
    )
  addBarcodeFlags(command, 'Barcode options:', ['type'])
}
