// Runs in the page, as `Tab.create` describes: finds the labels that have no room for their content.

/** One catalog's labels that are cut. */
export interface CutLabels {
  /** The data file's name, or else the text of a label whose row is not known. */
  source: string
  rows: number[]
  /** What the catalog asks for, from `data-on-cut`. */
  onCut: string | undefined
  isLeftOut: boolean
}

export class LabelCuts {
  /** In ems: how far letters may reach out of a tight line, with none of them lost. */
  readonly #overhang = 0.4
  readonly #skipping = [...document.querySelectorAll<HTMLElement>('.qz-labels[data-on-cut=skip]')]
  readonly #found = new Map<string, CutLabels>()

  hasRowsToSkip(): boolean {
    return this.#skipping.length > 0
  }

  /** Removes each row that has a cut label, unless no row of its catalog would be left. */
  skipRows(): void {
    for (const catalog of this.#skipping) {
      const labels = [...catalog.querySelectorAll<HTMLElement>('.qz-label[data-row]')]
      const cut = labels.filter((label) => this.#isCut(label))
      const rows = new Set(cut.map(({ dataset }) => dataset.row))
      const kept = labels.filter(({ dataset }) => !rows.has(dataset.row))
      if (kept.length === 0) continue
      for (const label of cut) this.#note(label, true)
      this.#closeUp(labels, kept)
      for (const sheet of catalog.querySelectorAll('.qz-sheet:not(:has([data-row]))'))
        sheet.remove()
    }
  }

  /** Looks at the labels that are shown, and whose text the browser sets. */
  check(): void {
    const labels = '.qz-labels:not(.qz-set, [data-on-cut=accept]) .qz-label'
    for (const label of document.querySelectorAll<HTMLElement>(labels))
      if (this.#isCut(label)) this.#note(label, false)
  }

  found(): CutLabels[] {
    return [...this.#found.values()]
  }

  /** Moves the labels that are kept to the first places, so that no label of a sheet is wasted. */
  #closeUp(labels: HTMLElement[], kept: HTMLElement[]): void {
    const places = labels.map(({ parentElement, style: { left, top } }) => ({
      sheet: parentElement!,
      corner: { left, top },
    }))
    // A place that is left over keeps an empty label, for its outline.
    const empty = labels[0]!.cloneNode() as HTMLElement
    delete empty.dataset.row
    for (const label of labels) label.remove()
    for (const [index, { sheet, corner }] of places.entries()) {
      const label = kept[index] ?? (empty.cloneNode() as HTMLElement)
      Object.assign(label.style, corner)
      sheet.append(label)
    }
  }

  #note(label: HTMLElement, isLeftOut: boolean): void {
    const { source = label.innerText, onCut } = label.closest<HTMLElement>('.qz-labels')!.dataset
    const key = [source, onCut, isLeftOut].join()
    const cut = this.#found.get(key) ?? { source, rows: [], onCut, isLeftOut }
    if (label.dataset.row) cut.rows.push(Number(label.dataset.row))
    this.#found.set(key, cut)
  }

  #isCut(label: HTMLElement): boolean {
    const edge = label.getBoundingClientRect()
    return [...label.querySelectorAll('.qz-line, .qz-number, .qz, .qz-svg')].some((part) => {
      const { top, right, bottom, left, height } = part.getBoundingClientRect()
      const { fontSize, webkitLineClamp } = getComputedStyle(part)
      const beyond = [edge.top - top, right - edge.right, bottom - edge.bottom, edge.left - left]
      if (height > 0 && Math.max(...beyond) > 1) return true
      // A line is clamped only where its cut has been reported already.
      if (!part.matches('.qz-line') || webkitLineClamp !== 'none') return false
      const hidden = [part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth]
      return Math.max(...hidden) > this.#overhang * parseFloat(fontSize)
    })
  }
}
