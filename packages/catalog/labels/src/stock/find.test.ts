import { describe, expect, test } from 'vitest'
import { namedStock, searchStock } from './find.ts'
import { listStock } from './listing.ts'
import { allStock } from './table.ts'

const found = (query) => searchStock(query).map(({ name }) => name)

describe('a name', () => {
  // The sizes are those on the makers' boxes.
  test.each([
    ['avery-l4737', 63.5, 29.6],
    ['Avery Zweckform 4737', 63.5, 29.6],
    ['avery 3474', 70, 37],
    ['8160', 66.7, 25.4],
    ['L4731REV-25', 25.4, 10],
    ['avery L7163-100', 99.1, 38.1],
    ['DK-11204', 54, 17],
    ['DK-1204', 54, 17],
    ['herma-5160', 192, 34],
  ])('%s is known', (name, width, height) => {
    const { label } = namedStock(name)
    expect(label.width).toBeCloseTo(width, 0)
    expect(label.height).toBeCloseTo(height, 0)
  })

  test('that brands give to different sizes is refused, with each size', () => {
    expect(() => namedStock('5160')).toThrow(
      /avery-5160 \(66.68 × 25.4 mm.* or herma-5160 \(192 × 34 mm/,
    )
  })

  test('that is unknown gets a suggestion only with its size', () => {
    expect(() => namedStock('avry-l7160')).toThrow(
      /avery-l7160 \(63.5 × 38.1 mm, 3 × 7 on A4\)\? .*another size/,
    )
    expect(() => namedStock('nothing like it')).toThrow(/"nothing like it"\. "quietzone labels/)
  })

  test('that ends others is offered four of them', () => {
    expect(() => namedStock('k-11201')).toThrow(/Did you mean brother-dk-11201 \(/)
    expect(() => namedStock('160')).not.toThrow(/Did you mean [^?]* or /)
  })
})

describe('the search', () => {
  test.each([
    ['63.5 x 38.1 mm', true],
    ['38.1x63.5mm', true],
    ['64x38', true],
    ['38.1x70mm', false],
    ['30x63.5mm', false],
    ['64.2x38.1mm', false],
    ['63.5x38.8mm', false],
    ['2.5x1.5in a4 3x7', true],
    ['7x3', false],
    ['3x7 letter', false],
    ['L7160-100', true],
    ['round', false],
  ])('for %s finds avery-l7160: %s', (query, isFound) => {
    expect(found(query).includes('avery-l7160')).toBe(isFound)
  })

  test('goes by shape', () => {
    expect(found('brother round 24mm').sort()).toEqual(['brother-dk-11218', 'brother-dk-1218'])
    expect(found('brother tape 62mm')).toContain('brother-dk-22205')
  })
})

test('the list has a line for each name, in order, and gives equivalents once', () => {
  expect(listStock('')).toHaveLength(allStock().length)
  expect(listStock('avery 8160').join('\n')).toMatch(
    /^avery-8160 +66.68 × 25.4 mm +3 × 10 on Letter, also avery-5160/m,
  )
  expect(listStock('brother round 24mm')).toEqual([
    expect.stringMatching(/^brother-dk-1218 +24 mm round +roll, as brother-dk-11218$/),
    expect.stringMatching(/^brother-dk-11218 +24 mm round +roll, also brother-dk-1218$/),
  ])
})
