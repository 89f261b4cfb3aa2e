// Runs in the page, as `Tab.create` describes: settles its links, and finds what a PDF points at.

export interface Heading {
  level: number
  title: string
  /** The name of its destination. */
  target: string
}

export interface Targets {
  headings: Heading[]
  /** The name of the destination for each id that the page links to. */
  linked: [id: string, target: string][]
  /** The addresses of pictures that cannot be drawn. */
  undrawn: string[]
}

export class TargetFinder {
  /** `address` is where the page is published, if anywhere. */
  run(address: string | null): Targets {
    const linked = this.#settleLinks(address)
    const undrawn = [...document.images]
      .filter(({ currentSrc, naturalWidth }) => currentSrc !== '' && naturalWidth === 0)
      .map(({ currentSrc }) => currentSrc)
    return { headings: this.#headings(), linked: [...linked], undrawn }
  }

  /** A PDF travels alone, so a link to the server that it was printed from would lead nowhere. */
  #settleLinks(address: string | null): Map<string, string> {
    const linked = new Map<string, string>()
    for (const link of document.querySelectorAll('a[href], area[href]')) {
      const written = link.getAttribute('href')!.trim()
      if (!URL.canParse(written, document.baseURI)) continue
      const { origin, hash } = new URL(written, document.baseURI)
      if (origin !== location.origin) continue
      if (written.startsWith('#')) linked.set(this.#idOf(hash.slice(1)), hash.slice(1))
      else if (address) link.setAttribute('href', new URL(written, address).href)
      else link.removeAttribute('href')
    }
    return linked
  }

  #idOf(fragment: string): string {
    try {
      return document.getElementById(fragment) ? fragment : decodeURIComponent(fragment)
    } catch {
      return fragment
    }
  }

  #headings(): Heading[] {
    const headings = [...document.querySelectorAll('h1, h2, h3, .qz-group')].filter(
      (heading) => !heading.closest('.qz-card, .qz-label, .qz-item, .sr-only'),
    )
    return headings.map((heading, index) => {
      const isUsable =
        /^[\w-]+$/.test(heading.id) && document.getElementById(heading.id) === heading
      const target = isUsable ? heading.id : `qz-heading-${index}`
      if (!isUsable) heading.prepend(Object.assign(document.createElement('span'), { id: target }))
      const title = heading.textContent.replace(/\s+/g, ' ').trim()
      return { level: Number(/^H(\d)$/.exec(heading.tagName)?.[1] ?? 2), title, target }
    })
  }
}
