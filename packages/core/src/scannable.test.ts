import { expect, test } from 'vitest'
import { encode } from './api.ts'

test.each([
  ['A', { color: 'red' }, /too little contrast under a scanner's red light/],
  ['A', { background: 'deepskyblue' }, /too little contrast/],
  ['A', { color: '#0003' }, /too little contrast/],
  ['A', { color: 'white', background: 'black' }, /light on dark/],
  ['A', { background: 'transparent' }, /transparent/],
  ['A', { module: '0.1mm' }, /below the least size for Code 128, 0.19mm/],
  ['4006381333931', { type: 'ean13', module: '0.25mm' }, /least size for EAN-13, 0.264mm/],
  ['A'.repeat(60), {}, /too long for a page.*module=0.26mm/],
])('%s with %o gets a warning', (value, options, warning) => {
  expect(encode(value, options).warnings).toEqual([expect.stringMatching(warning)])
})

test.each([
  {},
  { color: 'navy', background: 'yellow' },
  { color: 'darkgreen', background: 'orange' },
  { module: '0.19mm' },
])('%o gets none', (options) => {
  expect(encode('A', options).warnings).toEqual([])
})
