// The commands that take documents or a built site.
import { paper } from '@quietzone/catalog/drawing'
import { Option, type Command } from 'commander'
import { acceptOption, addBarcodeFlags, checkedBy } from '../flags.ts'
import { addHelp } from './help.ts'
import { allowOption, portOption, sandboxOption, siteOption, stylesOption } from './shared.ts'

function paperOption(): Option {
  const summary = 'the printed page: A4 (default), Letter, 210x280mm'
  return new Option('--paper <size>', summary).argParser(checkedBy(paper))
}

function onErrorOption(...choices: string[]): Option {
  const warn = choices.includes('warn') ? '; warn shows errors in the page' : ''
  const summary = `skip leaves out a catalog's bad rows${warn}`
  return new Option('--on-error <what>', summary).choices(['fail', ...choices])
}

function strictOption(): Option {
  return new Option('--strict', 'fail on warnings too')
}

function addDocumentFlags(command: Command): void {
  command.option('--drafts', 'include drafts, hidden rows and archived products')
  command.addOption(acceptOption()).addOption(siteOption()).addOption(allowOption())
  addBarcodeFlags(command, 'Defaults for every barcode:', ['id', 'alt', 'accept'])
}

export function addBuild(program: Command): void {
  const command = program
    .command('build')
    .description('turn Markdown into pages with barcodes, or into a PDF')
    .argument('<input>', 'a Markdown file, or a folder of them')
    .option('-o, --out <path>', 'a folder, or one file that ends in .html, .pdf or .md', 'site')
    .addOption(stylesOption())
    .addOption(paperOption())
    .addOption(onErrorOption('warn', 'skip'))
    .addOption(strictOption())
    .addOption(sandboxOption())
    .action(async (input, flags) => (await import('../commands/build.ts')).build(input, flags))
  addHelp(command, {
    everyday: [
      '--out',
      '--paper',
      '--site',
      '--allow',
      '--drafts',
      '--on-error',
      '--accept',
      '--strict',
    ],
    examples: ['docs --out site', 'catalog.md --out catalog.pdf'],
  })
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
    .action(async (input, flags) => (await import('../commands/dev.ts')).dev(input, flags))
  addHelp(command, { examples: ['docs', 'labels.md'] })
  addDocumentFlags(command)
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every bad barcode, and write nothing')
    .argument('<input...>', 'Markdown, HTML or component files, or folders of them')
    .addOption(onErrorOption('skip'))
    .addOption(strictOption())
    .action(async (inputs, flags) => (await import('../commands/check.ts')).check(inputs, flags))
  addHelp(command, { examples: ['docs', 'docs --strict --site https://example.com'] })
  addDocumentFlags(command)
}

export function addHtml(program: Command): void {
  const command = program
    .command('html')
    .description("draw the barcodes in another generator's finished pages, in place")
    .argument('<folder>', 'the built site, such as public for Hugo or site for MkDocs')
    .addOption(onErrorOption('skip'))
    .addOption(strictOption())
    .addOption(sandboxOption())
    .action(async (folder, flags) => (await import('../commands/html.ts')).html(folder, flags))
  addHelp(command, { examples: ['public', 'site --site https://example.com/docs'] })
  addDocumentFlags(command)
}

export function addVerify(program: Command): void {
  const format = new Option('--format <how>', 'json prints the report as data')
  const command = program
    .command('verify')
    .description('open a built site in Chrome, and scan every barcode in it')
    .argument('<folder>', "the folder that the site's build writes")
    .option('--base <path>', 'the path that the site is published below, such as /docs/')
    .addOption(siteOption("the site's address, if its pages ask for their own files by that"))
    .option('--network', 'let the pages fetch from other servers')
    .option('--pictures <folder>', 'save a picture of each failure there')
    .addOption(format.choices(['text', 'json']))
    .option('--strict', 'fail also on what was not checked, or on no barcodes')
    .addOption(acceptOption())
    .addOption(sandboxOption())
    .action(async (folder, flags) => (await import('../commands/verify.ts')).verify(folder, flags))
  addHelp(command, { examples: ['dist', 'public --base /docs/ --pictures failed'] })
}
