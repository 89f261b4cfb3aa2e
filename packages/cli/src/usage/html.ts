import type { Command } from 'commander'
import { addDocumentFlags, examples, sandboxOption } from './shared.ts'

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
