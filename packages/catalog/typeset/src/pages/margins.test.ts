import { A4, Fonts } from '@quietzone/catalog/drawing'
import { expect, test } from 'vitest'
import { MARGIN } from '../measures.ts'
import { pageHead } from './margins.ts'

test.each([1, 40, 400])('a running title of %i words is whole, and inside the margin', (count) => {
  const [title, fonts] = [`${'Wholesale '.repeat(count)}2027`, new Fonts()]
  const lines = pageHead({ runningTitle: title }, { paper: A4, groups: '' }, fonts)
  expect(lines.map(({ spans }) => spans[0].text).join(' ')).toBe(title)
  for (const { x, y, size, spans } of lines) {
    expect(x + fonts.extent(spans).width * size).toBeLessThan(A4.width - 2 * MARGIN.side + 0.01)
    expect(y - size).toBeGreaterThan(4)
    expect(y + size / 4).toBeLessThan(MARGIN.top)
  }
})
