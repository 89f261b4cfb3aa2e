import { expect, test } from 'vitest'
import { Paginator } from './parts.ts'

/** A browser that sets `perPage` cards down each page. */
function printerOf(count, perPage) {
  const blocks = Array.from({ length: count }, (_, index) => ({
    target: `card-${index}`,
    weight: 100,
    page: 'auto',
    isUnit: true,
  }))
  let shown = { cards: [], blank: 0 }
  const view = {
    number() {},
    divide: () => blocks,
    showBlocks: (start, end, blank) => void (shown = { cards: blocks.slice(start, end), blank }),
    showMargins: (names) => void (shown = { cards: [], blank: names.length }),
  }
  function print() {
    const { cards, blank } = shown
    const places = cards.map(({ target }, index) => [
      target,
      { page: blank + Math.floor(index / perPage), x: 0, y: 800 - 10 * (index % perPage) },
    ])
    return { pages: Array(blank + Math.ceil(cards.length / perPage)), places: new Map(places) }
  }
  return { view, print, onProgress() {} }
}

test.each([7, 40, 55])(
  'with %i cards to a page, parts break where the whole would',
  async (perPage) => {
    const { parts, places, margins } = await new Paginator(printerOf(300, perPage)).run()
    const pages = Array.from({ length: 300 }, (_, index) => places.get(`card-${index}`).page)
    expect(parts.length).toBeGreaterThan(1)
    expect(pages).toEqual(pages.map((_, index) => Math.floor(index / perPage)))
    expect(margins.pages).toHaveLength(Math.ceil(300 / perPage))
  },
)
