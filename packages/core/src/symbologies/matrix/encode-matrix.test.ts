import { describe, expect, test } from 'vitest'
import { area, read, tryEncode, zintMatrices } from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { encode } from '../../api.ts'
import { moduleAt } from '../../modules.ts'
import { encodeDataMatrix } from './datamatrix.ts'
import { encodeQr } from './qr.ts'

function refusalOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('It was not refused.')
}

describe('data that does not fit', () => {
  test.each([
    [{ type: 'qr' }, 'a', 2500, 'with ecc=M holds 2331', 'Use ecc=L, or shorten it by 169'],
    [{ type: 'qr', ecc: 'H' }, 'a', 2000, 'holds 1273', 'Use ecc=M'],
    [{ type: 'qr', ecc: 'L' }, '1', 7090, 'holds 7089', 'Shorten it by 1 character, or encode a'],
    [{ type: 'qr', version: 1 }, 'a', 45, 'version 1 with ecc=M holds 14', 'Use version=4,'],
    [{ type: 'qr', version: 1 }, 'a', 2900, 'holds 14', 'Use version=40 ecc=L,'],
    [{ type: 'qr' }, '😀', 1000, '(4000 bytes in UTF-8)', 'Shorten it by 418'],
    [{ type: 'qr' }, '1', 30_000, 'holds 5596', 'Shorten'],
    [{ type: 'datamatrix' }, '1', 3117, 'holds 3116', 'Use the type qr,'],
    [{ type: 'datamatrix', shape: 'rectangle' }, '1', 99, 'holds 98', 'Use shape=square'],
    [{ type: 'aztec' }, 'A', 3200, 'with ecc=23 holds 3069', 'Use ecc=10'],
    [{ type: 'aztec' }, '1', 7000, 'with ecc=23', 'Use the type qr with ecc=L'],
    [{ type: 'pdf417' }, 'A', 1750, 'the recommended ecc holds 1726', 'Use ecc=4'],
    [{ type: 'pdf417', columns: 1, ecc: 2 }, 'A', 400, 'holds 162', 'Use columns=3'],
    [{ type: 'pdf417', columns: 1, ecc: 8 }, 'A', 4, 'holds 0', 'Use columns=6'],
  ])('%j refuses %s × %i with the size, capacity and fix', (options, unit, count, limit, fix) => {
    const { code, message } = refusalOf(() => encode(unit.repeat(count), options))
    expect(code).toBe('too-long')
    for (const part of [`it has ${count} characters`, limit, fix]) expect(message).toContain(part)
  })

  test.each(['qr', 'datamatrix', 'aztec', 'pdf417'])('%s names a capacity that holds', (type) => {
    const characters = [...seeded(1).string('ab 12É東😀', 3000)]
    const { message } = refusalOf(() => encode(characters.join(''), { type }))
    const capacity = Number(/holds (\d+)/.exec(message)[1])
    expect(tryEncode(characters.slice(0, capacity).join(''), { type })).toBeDefined()
    expect(tryEncode(characters.slice(0, capacity + 1).join(''), { type })).toBeUndefined()
  })
})

describe.each([
  ['qr', encodeQr, ']Q3', ['--secure=2']],
  ['datamatrix', encodeDataMatrix, ']d2', ['--square']],
] as const)('%s under another type', (type, encodeAs, identifier, zintFlags) => {
  function symbolOf(text, content) {
    const grid = encodeAs('Title', text, {}, content)
    const { width, height } = grid
    const modules = Array.from({ length: width * height }, (_, index) =>
      moduleAt(grid, index % width, Math.floor(index / width)),
    )
    return { type, width, height, modules }
  }

  test('GS1 data reads back with its separators, its per cent signs and the GS1 flag', async () => {
    const random = seeded(2)
    const alphabets = ['0123456789', 'ABCDEFG-./', 'AB%', '%', 'abcdefg', '!"&\'*+,:;<=>?_']
    const compared = []
    for (let round = 0; round < 150; round++) {
      const values = ['10', '21', '91'].map((ai) => [
        ai,
        random.string(random.pick(alphabets), random.int(1, 20)),
      ])
      const text = values.map((element) => element.join('')).join('\x1d')
      const symbol = symbolOf(text, { gs1: true })
      const result = await read(symbol)
      expect([result.symbologyIdentifier, result.text]).toEqual([identifier, text])
      if (type === 'qr' && text.includes('%')) continue
      const bracketed = values.map(([ai, value]) => `[${ai}]${value}`).join('')
      compared.push({ symbol, call: [bracketed, '--gs1', ...zintFlags] })
    }
    zintMatrices(
      type,
      compared.map(({ call }) => call),
    ).forEach((theirs, index) => {
      const { symbol, call } = compared[index]
      expect(area(symbol), call[0]).toBeLessThanOrEqual(area(theirs))
    })
  })

  test('text is always UTF-8', async () => {
    const text = 'ö'.repeat(60)
    expect([...(await read(symbolOf(text, {}))).bytes]).toEqual([...Buffer.from(text)])
  })

  test.each(['hunter2'.repeat(999), 'hunter2\ud800'])('a secret is not shown (%#)', (text) => {
    const { message } = refusalOf(() => symbolOf(text, { secret: true }))
    expect(message).toMatch(/^Title cannot encode these fields/)
    expect(message).not.toMatch(/hunter|D800/)
  })
})
