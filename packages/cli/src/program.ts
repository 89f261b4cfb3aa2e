// The commands and their flags. A command's code is loaded only when it is run.
import { createRequire } from 'node:module'
import { CATALOG_OPTIONS, paper } from '@quietzone/catalog'
import { BarcodeError, SYMBOLOGIES } from '@quietzone/core'
import { Command, CommanderError, Option } from 'commander'
import { encode, FORMATS } from './commands/encode.ts'
import { EXIT, Failure, isAboutFlags } from './failure.ts'
import { addBarcodeFlags, addFlags, checkedBy } from './flags.ts'
import { say } from './terminal.ts'

function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  quietzone ${call}`).join('\n')}`
}

function stylesOption(): Option {
  const summary = 'CSS and fonts as files, or inside each page (default for an --out in .html)'
  return new Option('--styles <how>', summary).choices(['files', 'inline'])
}

function addDocumentFlags(command: Command): void {
  command.option(
    '--allow <folder>',
    'one more folder that data files and pictures may come from',
    (folder: string, earlier: string[] = []) => [...earlier, folder],
  )
  addBarcodeFlags(command, 'Defaults for every barcode:', ['id', 'alt'])
}

function addBuild(program: Command): void {
  const onError = new Option(
    '--on-error <what>',
    'warn shows a bad barcode in the page and goes on',
  )
  const command = program
    .command('build')
    .description('turn Markdown into pages with barcodes, or into a PDF')
    .argument('<input>', 'a Markdown file, or a folder of them')
    .option('-o, --out <path>', 'a folder, or one file that ends in .html or .pdf', 'site')
    .addOption(stylesOption())
    .option('--paper <size>', 'the printed page: A4 (default), Letter, 210x280mm', checkedBy(paper))
    .addOption(onError.choices(['fail', 'warn']))
    .addHelpText('after', examples('build docs --out site', 'build catalog.md --out catalog.pdf'))
    .action(async (input, flags) => (await import('./commands/build.ts')).build(input, flags))
  addDocumentFlags(command)
}

function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every bad barcode, and write nothing')
    .argument('<input...>', 'Markdown files, or folders of them')
    .option('--strict', 'fail on warnings too')
    .addHelpText('after', examples('check docs'))
    .action(async (inputs, flags) => (await import('./commands/check.ts')).check(inputs, flags))
  addDocumentFlags(command)
}

function addEncode(program: Command): void {
  const format = new Option('-f, --format <format>', "default: --out's extension, or svg")
  const command = program
    .command('encode')
    .description('write one barcode as SVG, HTML or JSON')
    .argument('<type>', SYMBOLOGIES.map(({ name }) => name).join(', '))
    .argument('<value...>', 'the value, a payload\'s "name: value" fields, or - for standard input')
    .addOption(format.choices(FORMATS))
    .option('-o, --out <file>', 'write to a file, not to standard output')
    .addHelpText(
      'after',
      examples('encode ean13 400638133393 --format svg', 'encode qr https://example.com -o qr.svg'),
    )
    .action(encode)
  addBarcodeFlags(command, 'Barcode options:', ['type'])
}

function addLabels(program: Command): void {
  const command = program
    .command('labels')
    .description('make label sheets from a spreadsheet, or from serial numbers')
    .argument('[file]', 'a CSV, TSV, XLSX, JSON or YAML file')
    .option('-o, --out <file>', 'a file that ends in .pdf or .html', 'labels.pdf')
    .option('--template <file>', "a label's content as Markdown, with {column} for a cell")
    .addOption(stylesOption())
    .option('--list-stock', 'list the label stock that has a name')
    .addHelpText(
      'after',
      examples(
        'labels items.csv --value sku --title name --stock avery-l7160 --out labels.pdf',
        'labels --range ASN00001..ASN00189 --type qr --stock avery-l4731',
      ),
    )
    .action(async (file, flags) => (await import('./commands/labels.ts')).labels(file, flags))
  const own = Object.entries(CATALOG_OPTIONS).filter(
    ([name, { layout }]) => layout !== 'cards' && name !== 'src',
  )
  addFlags(command, Object.fromEntries(own), 'Rows and stock:')
  addBarcodeFlags(command, 'Barcode options:')
}

function withHint(error: string): string {
  if (!error.includes('too many arguments')) return error
  return `${error}Begin each flag with two plain hyphens, and put quotes around a name that has spaces.\n`
}

function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('quietzone/package.json')
  const program = new Command('quietzone')
    .description('Barcodes from Markdown and spreadsheets, as pages, labels and PDF.')
    .version(version)
    // After a command's name, --version is that of a QR code.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withHint(text)) })
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText('after', '\nExit codes: 0 for success, 1 for bad input, 2 for a wrong call.')
  for (const add of [addBuild, addCheck, addEncode, addLabels]) add(program)
  return program
}

/** Reports an error that is the user's to mend, and gives its exit code. Rethrows any other. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall
  if (error instanceof Failure) {
    say(error.message)
    return error.exitCode
  }
  if (error instanceof BarcodeError) {
    say(`error: ${error.message} [${error.code}]`)
    return isAboutFlags(error.code) ? EXIT.wrongCall : EXIT.badInput
  }
  const { syscall, path, code } = error as NodeJS.ErrnoException
  if (!syscall || !path) throw error
  say(code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read (${code}).`)
  return EXIT.badInput
}

/** Runs the command line, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  // A reader such as `head` may stop listening before we stop writing.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  try {
    await createProgram().parseAsync(args, { from: 'user' })
    return EXIT.success
  } catch (error) {
    return report(error)
  }
}
