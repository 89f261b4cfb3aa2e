import { describe, expect, test } from 'vitest'
import { resolveStock } from './resolve.ts'
import { describeStock } from './stock.ts'

const paper = { width: 210, height: 297 }

test.each([
  ['62x29mm', '62 × 29 mm, roll'],
  ['4x6in', '101.6 × 152.4 mm, roll'],
  ['40mm-round', '40 mm round, roll'],
  ['60x40mm round', '60 × 40 mm oval, roll'],
  ['62mm-tape', '62 mm wide, continuous tape'],
  ['12mm-TAPE', '12 mm wide, continuous tape'],
])('%s is %s', (name, described) => {
  expect(describeStock(resolveStock(name, {}))).toBe(`custom (${described})`)
})

test('text runs along tape under 38 mm, and across any other', () => {
  expect(resolveStock('37mm-tape', {})).toMatchObject({ endless: 'width', label: { height: 37 } })
  expect(resolveStock('38mm-tape', {})).toMatchObject({ endless: 'height', label: { width: 38 } })
})

test.each(['4x29mm', '62x1501mm', '62mm', '62x29mm-tape'])('%s is no stock', (name) => {
  expect(() => resolveStock(name, {})).toThrow(/There is no stock/)
})

describe('a custom sheet', () => {
  test('has as many labels as fit, touching, in the middle', () => {
    expect(resolveStock('100x140mm', { paper })).toMatchObject({
      grid: [2, 2],
      margin: [5, 8.5],
      pitch: [100, 140],
    })
  })

  test('may overhang by what makers round', () => {
    expect(resolveStock('70x37.13mm', { paper })).toMatchObject({ grid: [3, 8], margin: [0, 0] })
    expect(resolveStock('70.1x37.2mm', { paper }).grid).toEqual([2, 7])
  })

  test('keeps a margin on both sides', () => {
    expect(resolveStock('50x50mm', { paper, margin: [6, 23] }).grid).toEqual([3, 5])
  })

  test('is centred by its grid and pitch', () => {
    const stock = resolveStock('60x40mm', { paper, grid: [3, 2], pitch: [65, 47] })
    expect(stock).toMatchObject({ grid: [3, 2], margin: [10, 105] })
  })

  test.each([
    [{ pitch: [59, 40] }, /would overlap/],
    [{ pitch: [60, 39] }, /would overlap/],
    [{ grid: [4, 1] }, /need 240 × 168.5 mm, but the paper is 210 × 297 mm/],
    [{ grid: [1, 7], margin: [0, 18] }, /need 60 × 298 mm/],
  ])('is refused with %j', (options, message) => {
    expect(() => resolveStock('60x40mm', { paper, ...options })).toThrow(message)
  })
})

test.each([
  ['avery-5160', { paper }, 'paper'],
  ['62mm-tape', { paper }, 'paper'],
  ['avery-l7160', { grid: [3, 7] }, 'grid'],
  ['62x29mm', { margin: [1, 1] }, 'margin'],
  ['62x29mm', { pitch: [62, 29] }, 'pitch'],
])('%s is no custom sheet, and refuses %j', (name, options, option) => {
  expect(() => resolveStock(name, options)).toThrow(`The option ${option} describes a custom sheet`)
})

test('a named sheet takes its own paper', () => {
  expect(resolveStock('avery-l7160', { paper }).name).toBe('avery-l7160')
})
