// Lays labels out from rows in memory, and says where the ink of each is. Lengths are in millimetres.
import { runLabels } from '@quietzone/catalog'
import { CODES, figure } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'

function boxOf(item, fonts) {
  const { x, y } = item
  if (item.kind === 'line') {
    const { width, above, below } = fonts.extent(item.spans)
    const { size } = item
    return { left: x, top: y - above * size, right: x + width * size, bottom: y + below * size }
  }
  if (item.kind !== 'symbol')
    return { left: x, top: y, right: x + item.width, bottom: y + item.height }
  const { width, height } = figure(item.barcode, item.module, item.bars)
  const [across, down] =
    (item.barcode.settings.rotate ?? 0) % 180 ? [height, width] : [width, height]
  return { left: x, top: y, right: x + across * item.module, bottom: y + down * item.module }
}

/** A symbol's box includes its quiet zones. */
function inspect(label, fonts) {
  const items = label.items.map((item) => ({
    ...item,
    ...boxOf(item, fonts),
    text: item.spans?.map(({ text }) => text).join(''),
  }))
  const of = (kind) => items.filter((item) => item.kind === kind)
  const texts = of('line').map(({ text }) => text)
  const [lines, symbols, boxes, pictures] = ['line', 'symbol', 'box', 'picture'].map(of)
  return { ...label, items, texts, lines, symbols, boxes, pictures }
}

export function draw(rows, options, body = '', context = {}) {
  const files = context.files ?? new ProjectFiles(context)
  const { output, diagnostics } = runLabels(
    { options, body, line: 1, column: 1 },
    { rows, ...context, files },
  )
  const messages = (wanted) =>
    diagnostics.filter(({ severity }) => severity === wanted).map(({ message }) => message)
  const { pages = [], fonts } = output?.drawing ?? {}
  const labels = pages.flatMap((page) => page.labels.map((label) => inspect(label, fonts)))
  return {
    ...output,
    files: [...files.dependencies],
    pages,
    labels,
    label: labels[0],
    codes: diagnostics.map(({ code }) => code),
    errors: messages('error'),
    warnings: messages('warning'),
  }
}

/** As for a user who accepts every doubt. `told` has the doubts that were raised, and the warnings. */
export function drawAnyway(rows, options, body = '', context = {}) {
  const first = draw(rows, options, body, context)
  const doubts = [...new Set(first.codes.filter((code) => CODES[code] === 'doubt'))]
  if (doubts.length === 0) return { ...first, told: first.warnings }
  const accept = Object.keys(CODES).filter((code) => CODES[code] === 'doubt')
  const run = draw(rows, { ...options, accept: accept.join() }, body, context)
  const told = [...first.errors.filter((text) => text.includes('accept=')), ...run.warnings]
  return { ...run, doubts, told }
}
