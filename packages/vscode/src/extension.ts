// What VS Code loads for any Markdown or component file. The rest waits for the first one with a barcode.
import { onDemand } from '@quietzone/core/assets'
import type { MarkdownIt } from 'markdown-it'
import { languages, workspace, type ExtensionContext, type TextDocument } from 'vscode'
import type { Editor } from './editor.ts'
import { mayHaveBarcodes } from './may-have-barcodes.ts'
import { parseAgainToRender } from './preview-hook.ts'

const DOCUMENTS = [
  ...['markdown', 'mdx'].flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({ language, scheme })),
  ),
  // Vue and Svelte are languages only once their own extensions are installed.
  { scheme: 'file', pattern: '**/*.{jsx,tsx,vue,svelte}' },
]
/** In Markdown, VS Code offers completions by itself only after one of these. */
const TRIGGERS = [' ', '=', '"', '{', ',']

function hasBarcodes(document: TextDocument): boolean {
  return languages.match(DOCUMENTS, document) > 0 && mayHaveBarcodes(document.getText())
}

export function activate({ subscriptions }: ExtensionContext): {
  extendMarkdownIt(md: MarkdownIt): MarkdownIt
} {
  let editor: Editor | undefined
  const load = (): Editor =>
    (editor ??= new (onDemand(import('./editor.ts')).Editor)(subscriptions))

  function update(document: TextDocument): void {
    if (hasBarcodes(document)) load().checkSoon(document)
    else editor?.forget(document)
  }
  workspace.textDocuments.forEach(update)
  subscriptions.push(
    workspace.onDidOpenTextDocument(update),
    workspace.onDidChangeTextDocument(({ document }) => update(document)),
    languages.registerCompletionItemProvider(
      DOCUMENTS,
      {
        provideCompletionItems: (document, position) =>
          hasBarcodes(document) ? load().complete(document, position) : undefined,
      },
      ...TRIGGERS,
    ),
  )
  return {
    extendMarkdownIt: (md) => parseAgainToRender(md, (text, env) => load().draw(md, text, env)),
  }
}
