import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { inBrackets, randomElements, scanned } from '../../../../../test/support/gs1.ts'
import { expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'
import { prepare } from '../../prepare.ts'

const type = 'gs1-128'

test('a thousand values scan back as GS1, and are never longer than zint makes them', async () => {
  const samples = thousand(16, (random) => randomElements(random))
  const theirs = zint(
    'gs1_128',
    samples.map((elements) => inBrackets(elements, '[]')),
    ['--gs1nocheck'],
  )
  for (const [index, elements] of samples.entries()) {
    const symbol = encode(inBrackets(elements), { type })
    expect(symbol.width, symbol.text).toBeLessThanOrEqual(theirs[index].length)
    const result = await scanModules(symbol, { formats: ['Code128'] })
    expect([result.symbologyIdentifier, result.text]).toEqual([']C1', scanned(elements)])
  }
})

test('FNC1 stands first and after variable data; brackets are only in the text', async () => {
  const value = '(01)09506000134352(10)AB1(17)271231'
  const symbol = encode(value, { type })
  expect(symbol).toMatchObject({ text: value, warnings: [] })
  expect(await scanModules(symbol)).toMatchObject({
    symbologyIdentifier: ']C1',
    text: '010950600013435210AB1\x1d17271231',
  })
})

test('a bad check digit or month is refused with its AI', () => {
  expectRefusal('(01)09506000134353', { type }, 'invalid-gs1', 'AI (01)', 'should be 2')
  expectRefusal('(01)09506000134352(17)271331', { type }, 'invalid-gs1', 'AI (17)', 'month 13')
})

test('holds 48 data characters and no more', () => {
  expect(encode(`(91)${'1'.repeat(46)}`, { type }).warnings).toEqual([])
  expectRefusal(`(91)${'1'.repeat(47)}`, { type }, 'too-long', '49', '48', 'gs1-datamatrix')
})

test('is at most 165.1 mm long by default, and warns of a module that makes it longer', () => {
  for (let length = 1; length <= 46; length++) {
    const { encoded, notices } = prepare(`(91)${'a'.repeat(length)}`, { type })
    expect((encoded.pattern.width + 20) * encoded.look.module.target).toBeLessThanOrEqual(165.1)
    expect(notices).toEqual([])
  }
  const { warnings } = encode(`(91)${'a'.repeat(26)}`, { type, module: '0.495mm' })
  expect(warnings).toEqual([expect.stringContaining('165.1mm')])
})
