import { expect, test } from 'vitest'
import { areaOf } from '../fitting/area.ts'
import { clearanceOf } from './clearance.ts'
import { resolveStock } from './resolve.ts'

const tenths = (mm) => Math.round(mm * 10) / 10 + 0

// DYMO's PPD leaves 5.76 mm before an 11355, 1.52 after it, and 1.02 and 1.44 at its sides.
test.each([
  ['50x15mm', {}, [1.5, 1.5, 1.5, 1.5]],
  ['50x14mm', {}, [0.8, 0.8, 0.8, 0.8]],
  ['50x25mm', { padding: 0.5 }, [0.5, 0.5, 0.5, 0.5]],
  ['50x25mm', { offset: [4, -2] }, [4.3, 4.3, 2.3, 2.3]],
  ['avery-l7160', { offset: [4, -17.15] }, [1.5, 1.5, 2.3, 2.3]],
  ['dymo-11355', {}, [5.8, 1.6, 1.1, 1.5]],
  ['dymo-11355', { padding: 2 }, [5.8, 2, 2, 2]],
  ['dymo-11355', { offset: [1, -1] }, [4.8, 2.6, 2.1, 0.8]],
  ['brother-tze-3.5', {}, [1.5, 1.5, 0.1, 0.1]],
  ['brother-tze-24', {}, [1.5, 1.5, 3, 3]],
])('%s with %j keeps %j clear', (name, options, edges) => {
  expect(clearanceOf(resolveStock(name, {}), options).flat().map(tenths)).toEqual(edges)
})

test.each([
  [0, [2.1, -0.2]],
  [90, [-0.2, -2.1]],
  [180, [-2.1, 0.2]],
  [270, [0.2, 2.1]],
])('turned by %i, content moves away from the leading edge by %j', (turn, shift) => {
  const { x, y } = areaOf(resolveStock('dymo-11355', {}), { turn }).shift
  expect([x, y].map(tenths)).toEqual(shift)
})
