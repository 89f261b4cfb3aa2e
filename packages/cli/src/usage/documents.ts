// The commands that take documents or a built site.
import { paper } from '@quietzone/drawing'
import { Option, type Command } from 'commander'
import { addBarcodeFlags, checkedBy } from '../flags.ts'
import {
  allowOption,
  examples,
  portOption,
  sandboxOption,
  siteOption,
  stylesOption,
} from './shared.ts'

function paperOption(): Option {
  const summary = 'the printed page: A4 (default), Letter, 210x280mm'
  return new Option('--paper <size>', summary).argParser(checkedBy(paper))
}

function addDocumentFlags(command: Command): void {
  command.addOption(siteOption()).addOption(allowOption())
  addBarcodeFlags(command, 'Defaults for every barcode:', ['id', 'alt'])
}

export function addBuild(program: Command): void {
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
    .addOption(paperOption())
    .addOption(onError.choices(['fail', 'warn']))
    .addOption(sandboxOption())
    .addHelpText('after', examples('build docs --out site', 'build catalog.md --out catalog.pdf'))
    .action(async (input, flags) => (await import('../commands/build.ts')).build(input, flags))
  addDocumentFlags(command)
}

export function addDev(program: Command): void {
  const command = program
    .command('dev')
    .description('show documents, catalogs and labels in a browser, and follow your edits')
    .argument('<input>', 'a Markdown file, or a folder of them')
    .addOption(portOption())
    .addOption(paperOption())
    .addOption(sandboxOption())
    .addHelpText('after', examples('dev docs', 'dev labels.md'))
    .action(async (input, flags) => (await import('../commands/dev.ts')).dev(input, flags))
  addDocumentFlags(command)
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every bad barcode, and write nothing')
    .argument('<input...>', '.md, .mdx and .html files, or folders of them')
    .option('--strict', 'fail on warnings too')
    .addHelpText('after', examples('check docs'))
    .action(async (inputs, flags) => (await import('../commands/check.ts')).check(inputs, flags))
  addDocumentFlags(command)
}

export function addHtml(program: Command): void {
  const command = program
    .command('html')
    .description("draw the barcodes in another generator's finished pages, in place")
    .argument('<folder>', 'the built site, such as public for Hugo or site for MkDocs')
    .addOption(sandboxOption())
    .addHelpText('after', examples('html public', 'html site --site https://example.com/docs'))
    .action(async (folder, flags) => (await import('../commands/html.ts')).html(folder, flags))
  addDocumentFlags(command)
}

export function addVerify(program: Command): void {
  const format = new Option('--format <how>', 'json prints the report as data')
  program
    .command('verify')
    .description('open a built site in Chrome, and scan every barcode in it')
    .argument('<folder>', "the folder that the site's build writes")
    .option('--base <path>', 'the path that the site is published below, such as /docs/')
    .addOption(siteOption("the site's address, if its pages ask for their own files by that"))
    .option('--network', 'let the pages fetch from other servers')
    .option('--pictures <folder>', 'save a picture of each failure there')
    .addOption(format.choices(['text', 'json']))
    .option('--strict', 'fail on a barcode that could not be checked too')
    .addOption(sandboxOption())
    .addHelpText('after', examples('verify dist', 'verify public --base /docs/ --pictures failed'))
    .action(async (folder, flags) => (await import('../commands/verify.ts')).verify(folder, flags))
}
