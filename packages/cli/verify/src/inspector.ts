// Runs in the page, as `Tab.create` describes: looks into the symbol that the finder has marked.
import type { Evidence } from './symbol.ts'

export interface ModelPixels {
  width: number
  height: number
  /** Grey pixels, in base64. */
  grey: string
}

export class Inspector {
  /** `advance` is how many modules wide the first band of glyphs should be in the font `family`. */
  evidence(family: string | null, advance: number): Evidence {
    const element = this.#marked()
    const parts = [...element.classList].map((name) => Number(/^qz-w(\d+)$/.exec(name)?.[1] ?? 0))
    const viewBox = element instanceof SVGSVGElement ? element.viewBox.baseVal.width : 0
    const modules = viewBox || parts.reduce((sum, part) => sum + part, 0)
    const { width, height } = element.getBoundingClientRect()
    const known = Number(getComputedStyle(element).getPropertyValue('--q-w') || 0)
    return {
      isUnstyled: family !== null && getComputedStyle(element, '::before').content === 'none',
      lacksImage: element instanceof HTMLImageElement && element.naturalWidth === 0,
      lacksRules: family !== null && Number.isFinite(known) && known !== modules,
      font: family === null ? 'ours' : this.#font(element, family, advance),
      clippedBy: this.#clipper(element),
      coveredBy: this.#cover(element),
      effect: this.#effect(element),
      module: (element.matches('.qz-rotate90, .qz-rotate270') ? height : width) / modules,
    }
  }

  /** A PNG, or an SVG's bars in black on white. Text and whatever lies over the bars are grey. */
  async model(): Promise<ModelPixels> {
    const element = this.#marked()
    if (element instanceof HTMLImageElement) return this.#pngModel(element)
    const svg = element as SVGSVGElement
    const box = svg.viewBox.baseVal
    const scale = box.width * box.height < 40_000 ? 8 : 4
    const [width = 0, height = 0] = [box.width, box.height].map((side) => Math.ceil(side * scale))
    const context = new OffscreenCanvas(width, height).getContext('2d')!
    context.fillStyle = '#fff'
    context.fillRect(0, 0, width, height)
    context.scale(scale, scale)
    // A group before the last one is the background.
    const group = svg.querySelector<SVGGElement>(':scope > g:last-of-type')
    for (const {
      matrix: { a, b, c, d, e, f },
    } of group?.transform.baseVal ?? []) {
      context.transform(a, b, c, d, e, f)
    }
    const [bars, ...others] = group?.querySelectorAll<SVGGraphicsElement>('path, text, image') ?? []
    const pathOf = (path: Element): Path2D => new Path2D(path.getAttribute('d') ?? '')
    context.fillStyle = '#000'
    if (bars) context.fill(pathOf(bars))
    context.fillStyle = '#eee'
    context.globalCompositeOperation = 'darken'
    for (const other of others) {
      const { x, y, width: across, height: down } = other.getBBox()
      context.fillRect(x, y, across, down)
    }
    return this.#greyOf(context)
  }

  /** The picture as it is served, or a white dot if it cannot be had. */
  async #pngModel({ src }: HTMLImageElement): Promise<ModelPixels> {
    // Only so may the pixels from the site's published address be read.
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src })
    await Promise.allSettled([image.decode()])
    const [width, height] = [image.naturalWidth || 1, image.naturalHeight || 1]
    const context = new OffscreenCanvas(width, height).getContext('2d')!
    context.fillStyle = '#fff'
    context.fillRect(0, 0, width, height)
    if (image.naturalWidth > 0) context.drawImage(image, 0, 0)
    return this.#greyOf(context)
  }

  #greyOf(context: OffscreenCanvasRenderingContext2D): ModelPixels {
    const { width, height } = context.canvas
    const { data } = context.getImageData(0, 0, width, height)
    const grey = Array.from({ length: width * height }, (_, at) =>
      String.fromCharCode(data[4 * at]!),
    )
    return { width, height, grey: btoa(grey.join('')) }
  }

  #marked(): Element {
    return document.querySelector('[data-qz-inspected]')!
  }

  #describe({ localName, id, classList }: Element): string {
    return localName + (id ? `#${id}` : classList[0] ? `.${classList[0]}` : '')
  }

  #withAncestors(element: Element | null): Element[] {
    return element ? [element, ...this.#withAncestors(element.parentElement)] : []
  }

  #font(element: Element, family: string, advance: number): Evidence['font'] {
    const faces = [...document.fonts].filter((face) => face.family.replaceAll('"', '') === family)
    const asked = getComputedStyle(element, '::before').fontFamily.split(',')[0]!
    if (faces.length > 0 && !asked.includes('quietzone')) return 'overridden'
    if (!faces.some(({ status }) => status === 'loaded')) return 'missing'
    const context = new OffscreenCanvas(1, 1).getContext('2d')!
    // An em is 32 modules, so a module is 10 px.
    context.font = `320px ${family}`
    const [band = ''] = element.getAttribute('data-bars')?.split(' ') ?? []
    return Math.abs(context.measureText(band).width / 10 - advance) < 1 ? 'ours' : 'other'
  }

  #clipper(element: Element): string | undefined {
    const own = element.getBoundingClientRect()
    const found = this.#withAncestors(element).find((box) => {
      const { overflowX, overflowY, clipPath, contain } = getComputedStyle(box)
      if (clipPath !== 'none') return true
      if (box === element) return box.scrollWidth > box.clientWidth + 1
      const frame = box.getBoundingClientRect()
      const clips = (overflow: string): boolean =>
        overflow !== 'visible' || /paint|strict|content/.test(contain)
      const isCutAcross = own.left < frame.left - 1 || own.right > frame.right + 1
      const isCutDown = own.top < frame.top - 1 || own.bottom > frame.bottom + 1
      return (isCutAcross && clips(overflowX)) || (isCutDown && clips(overflowY))
    })
    return found && this.#describe(found)
  }

  #cover(element: Element): string | undefined {
    const { left, top, width, height } = element.getBoundingClientRect()
    // A decoration often lets the pointer through, and would not be found.
    const rule = new CSSStyleSheet()
    rule.replaceSync('*,::before,::after{pointer-events:auto!important}')
    document.adoptedStyleSheets.push(rule)
    const shares = [0.5, 0.3, 0.7, 0.15, 0.85]
    const hits = shares.flatMap((y) =>
      shares.map((x) => document.elementFromPoint(left + x * width, top + y * height)),
    )
    document.adoptedStyleSheets.pop()
    const cover = hits.find((hit) => hit && !element.contains(hit))
    if (!cover) return undefined
    return `${this.#describe(cover)}${cover.contains(element) ? "'s ::before or ::after" : ''}`
  }

  #effect(element: Element): string | undefined {
    const harmless = {
      filter: 'none',
      'mix-blend-mode': 'normal',
      opacity: '1',
      'mask-image': 'none',
    }
    for (const box of this.#withAncestors(element)) {
      const style = getComputedStyle(box)
      for (const [name, usual] of Object.entries(harmless)) {
        const value = style.getPropertyValue(name)
        if (value !== usual) return `${name}: ${value.slice(0, 60)} on ${this.#describe(box)}`
      }
    }
    return undefined
  }
}
