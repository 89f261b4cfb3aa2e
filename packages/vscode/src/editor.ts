// Ties checking, drawing and completing to VS Code's documents, and follows the files they read.
import { dirname } from 'node:path'
import type { Diagnostic } from '@quietzone/core/markup'
import type { MarkdownIt, Token } from 'markdown-it'
import * as vscode from 'vscode'
import { checkDocument, lengthAt } from './check.ts'
import { complete } from './complete.ts'
import type { Completion } from './completion.ts'
import type { EditedDocument } from './document.ts'
import { PreviewParser } from './preview.ts'

/** In ms: the pause in typing after which a document is checked. */
const PAUSE = 150
/** A document that is slow to check waits longer, so that checks take at most a quarter of the time. */
const PAUSE_PER_CHECK = 3

const { CompletionItemKind, DiagnosticSeverity, workspace } = vscode
const ICONS: Record<Completion['kind'], vscode.CompletionItemKind> = {
  type: CompletionItemKind.Class,
  option: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  column: CompletionItemKind.Field,
  file: CompletionItemKind.File,
}
const SUGGEST = { command: 'editor.action.triggerSuggest', title: 'Suggest' }

const pathOf = (uri?: vscode.Uri): string | undefined =>
  uri?.scheme === 'file' ? uri.fsPath : undefined

function unsaved(path: string): string | undefined {
  return workspace.textDocuments
    .find(({ uri, isDirty }) => isDirty && pathOf(uri) === path)
    ?.getText()
}

function edited(uri: vscode.Uri | undefined, text: string, isMdx = false): EditedDocument {
  const file = pathOf(uri)
  // A file that is opened by itself has its own folder for a workspace.
  const alone = file ? [dirname(file)] : []
  const folders = workspace.workspaceFolders?.flatMap((folder) => pathOf(folder.uri) ?? []) ?? alone
  const defaults = workspace
    .getConfiguration('quietzone', uri)
    .get<Record<string, unknown>>('defaults')
  return { file, text, isMdx, folders, defaults, unsaved }
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
}

function underline(document: vscode.TextDocument, found: Diagnostic): vscode.Diagnostic {
  const start = document.validatePosition(
    new vscode.Position(Math.max(0, found.line - 1), found.column - 1),
  )
  const end = start.translate(0, lengthAt(document.lineAt(start).text, found))
  const severity = SEVERITIES[found.severity]
  const diagnostic = new vscode.Diagnostic(new vscode.Range(start, end), found.message, severity)
  return Object.assign(diagnostic, { source: 'Quietzone', code: found.code })
}

interface Checked {
  files: Set<string>
  /** In ms. */
  duration: number
  timer?: NodeJS.Timeout
}

export class Editor {
  readonly #underlines = vscode.languages.createDiagnosticCollection('quietzone')
  readonly #checked = new Map<vscode.TextDocument, Checked>()
  /** The files that each previewed document has read. */
  readonly #previewed = new Map<string | undefined, Set<string>>()
  readonly #parsers = new WeakMap<MarkdownIt, PreviewParser>()
  #refresh: NodeJS.Timeout | undefined

  constructor(subscriptions: vscode.Disposable[]) {
    const watcher = workspace.createFileSystemWatcher('**')
    const changed = (uri: vscode.Uri): void => this.#fileChanged(uri.fsPath)
    subscriptions.push(
      this.#underlines,
      watcher,
      watcher.onDidChange(changed),
      watcher.onDidCreate(changed),
      watcher.onDidDelete(changed),
      workspace.onDidChangeTextDocument(({ document }) => changed(document.uri)),
      workspace.onDidCloseTextDocument((document) => {
        this.forget(document)
        changed(document.uri)
      }),
      workspace.onDidChangeWorkspaceFolders(() => this.#redo(() => true)),
      workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('quietzone')) this.#redo(() => true)
      }),
    )
  }

  checkSoon(document: vscode.TextDocument): void {
    const checked = this.#checked.get(document) ?? { files: new Set(), duration: 0 }
    this.#checked.set(document, checked)
    clearTimeout(checked.timer)
    const pause = Math.max(PAUSE, PAUSE_PER_CHECK * checked.duration)
    checked.timer = setTimeout(() => {
      const began = performance.now()
      const { uri, languageId } = document
      const { diagnostics, files } = checkDocument(
        edited(uri, document.getText(), languageId === 'mdx'),
      )
      this.#underlines.set(
        uri,
        diagnostics.map((found) => underline(document, found)),
      )
      checked.files = new Set(files)
      checked.duration = performance.now() - began
    }, pause)
  }

  /** For a document that is closed, or has lost its last barcode. */
  forget(document: vscode.TextDocument): void {
    clearTimeout(this.#checked.get(document)?.timer)
    if (this.#checked.delete(document)) this.#underlines.delete(document.uri)
  }

  /** `env` is the one that the preview renders with. */
  draw(md: MarkdownIt, text: string, env: { currentDocument?: vscode.Uri }): Token[] {
    if (!this.#parsers.has(md)) this.#parsers.set(md, new PreviewParser(md))
    const document = edited(env.currentDocument, text)
    const { tokens, files } = this.#parsers.get(md)!.parse(document, env)
    this.#previewed.set(document.file, new Set(files))
    return tokens
  }

  complete(document: vscode.TextDocument, position: vscode.Position): vscode.CompletionItem[] {
    const found = complete(edited(document.uri, document.getText()), document.offsetAt(position))
    if (!found) return []
    const start = document.positionAt(document.offsetAt(position) - found.replaced)
    return found.items.map(({ kind, label, summary, detail, insert, continues }, index) => {
      const [before, after = ''] = insert ?? [label]
      return {
        label: { label, description: summary },
        kind: ICONS[kind],
        detail: detail ?? summary,
        range: new vscode.Range(start, position),
        insertText: new vscode.SnippetString()
          .appendText(before)
          .appendTabstop(0)
          .appendText(after),
        sortText: String(index).padStart(5, '0'),
        command: continues ? SUGGEST : undefined,
      }
    })
  }

  /** A folder of rows changes with each file in it. */
  #fileChanged(path: string): void {
    this.#redo((files) => files.has(path) || files.has(dirname(path)))
  }

  #redo(isAffected: (files: Set<string>) => boolean): void {
    for (const [document, { files }] of this.#checked)
      if (isAffected(files)) this.checkSoon(document)
    if (![...this.#previewed.values()].some(isAffected)) return
    clearTimeout(this.#refresh)
    this.#refresh = setTimeout(
      () => vscode.commands.executeCommand('markdown.preview.refresh'),
      PAUSE,
    )
  }
}
