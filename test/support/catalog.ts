import { renderCatalog } from '@quietzone/catalog'
import { inspectOutcome } from './filled.ts'
import type { Files } from './scratch.ts'
import { MemoryFiles } from './table.ts'

/** Draws a fence in line 3 of a document. */
export function render(files: Files, info: string, body = '', context = {}) {
  const fence = { info, body, line: 3, column: 1 }
  const result = renderCatalog(fence, { files: new MemoryFiles(files), ...context })
  return { ...result, ...inspectOutcome(result.html, result.diagnostics) }
}
