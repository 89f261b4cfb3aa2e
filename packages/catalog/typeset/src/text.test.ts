import { expect, test } from 'vitest'
import { drawn, textOf, trialOf } from '../../../../test/support/layout.ts'

const set = (text, width, trial = {}, align?) => {
  const measured = text.measure(width, trialOf(trial))
  return measured && { ...measured, ...drawn(measured, width, align) }
}
const lines = (...given) => set(...given)?.items.map(({ text }) => text)

test('lines follow one another, each on its baseline', () => {
  const { items, width, height, penalty } = set(textOf('aaaa bb ccc', { color: '#ff0000' }), 8)
  expect([width, height, penalty]).toEqual([7, 4.8, 2])
  expect(items).toMatchObject([
    { x: 10, y: 21.9, size: 2, spans: [{ text: 'aaaa bb', color: '#ff0000' }] },
    { x: 10, y: 24.3, text: 'ccc' },
  ])
})

test.each([
  ['abcd', undefined, undefined, 10],
  ['אבגד', undefined, undefined, 26],
  ['abcd', undefined, 'center', 18],
  ['abcd', 'right', 'center', 26],
])('%s, set %s in a place set %s, begins at %d', (text, own, align, x) => {
  expect(set(textOf(text, { align: own }), 20, {}, align).items[0].x).toBe(x)
})

test('centred lines, and lines that end in a stub, are evened out', () => {
  expect(lines(textOf('aa bb cc dd'), 8)).toEqual(['aa bb cc', 'dd'])
  expect(lines(textOf('aa bb cc dd'), 8, {}, 'center')).toEqual(['aa bb', 'cc dd'])
  expect(lines(textOf('aa bb cc d'), 8)).toEqual(['aa bb', 'cc d'])
})

test('a long word shrinks its own paragraph a little, and a heading down to ordinary text', () => {
  const word = 'a'.repeat(10)
  const size = (setting, width, trial) =>
    set(textOf(word, setting), width, { size: 4, ...trial })?.items[0].size
  expect([size({}, 30), size({}, 17), size({}, 16.9)]).toEqual([4, 3.4, undefined])
  expect([size({ scale: 1.7 }, 20), size({ scale: 1.7 }, 19.9)]).toEqual([4, undefined])
  expect([size({ scale: 1.2 }, 20.4), size({ scale: 1.2 }, 20)]).toEqual([4.08, undefined])
  expect([size({ leastScale: 0.5 }, 10), size({ scale: 0.1 }, 30)]).toEqual([2, 1.8])
  expect(size({}, 5, { splits: true })).toBe(1.8)
  expect(size({}, 5, { splits: true, leastSize: 3 })).toBe(3)
  expect(size({ keepsWords: true }, 5, { splits: true })).toBeUndefined()
  expect(set(textOf(word), 18, { size: 4 }).penalty).toBeCloseTo(1.5)
})

test('lines that are to be kept shrink, and wrap only as a last resort', () => {
  const kept = textOf('aaaa bbbbb', { keepsLines: true })
  expect(set(kept, 9.5).items).toMatchObject([{ size: 1.9 }])
  expect(lines(kept, 6)).toBeUndefined()
  expect(lines(kept, 6, { splits: true })).toEqual(['aaaa', 'bbbbb'])
  expect(lines(textOf('aa bb'), 3, { unwrapped: true })).toBeUndefined()
  expect(lines(textOf('aa\nbb'), 3, { unwrapped: true })).toEqual(['aa', 'bb'])
})

test('what is cut or broken is reported, but a caption is never cut', () => {
  const cut = set(textOf('aa bb cc dd'), 4, { mostLines: 2 })
  expect(cut).toMatchObject({
    width: 4,
    height: 4.8,
    losses: [{ kind: 'cut', text: 'aa bb cc dd' }],
  })
  expect(cut.items.map(({ text }) => text)).toEqual(['aa', 'bb…'])
  expect(set(textOf('aa bb'), 4, { mostLines: 2 }).losses).toEqual([])
  expect(set(textOf('abcdef'), 3, { splits: true }).losses).toMatchObject([{ kind: 'broken' }])
  const caption = set(textOf('abcdef', {}, 'caption'), 3, { splits: true, mostLines: 1 })
  expect([caption.items.length, caption.losses]).toEqual([2, []])
})

test('a value that nobody asked for takes two lines at most', () => {
  const value = textOf('abcdef', { leastScale: 1 }, 'automatic')
  expect([lines(value, 3), lines(value, 2)]).toEqual([['abc', 'def'], undefined])
})

test('large figures take only their own height', () => {
  const height = (text, scale) => set(textOf(text, { scale }), 99).height / (2 * scale)
  expect(height('€1.99', 3)).toBeCloseTo(1.07)
  expect(height('1.99 kg', 3)).toBeCloseTo(1.2)
  expect(height('€1.99', 2)).toBeCloseTo(1.2)
})

const picture = (given = {}) => ({ picture: { width: 2, height: 1 }, after: 0, ...given })
const pictured = (text, ...pictures) => textOf(text, {}, 'text', pictures)

test('pictures stand before and after their text, centred on it', () => {
  const text = pictured('abcd', picture(), picture({ after: 1 }))
  const { items, width, height } = set(text, 50)
  expect(items).toMatchObject([
    { x: 10, y: 20, width: 7, height: 3.5 },
    { x: 22.6, y: 20 },
    { x: 17.8, y: 22.45, text: 'abcd' },
  ])
  expect([width, height]).toEqual([19.6, 3.5])
  expect(pictured('ab cde', picture()).widths(trialOf())).toEqual([10.8, 13.8])
})

test.each([
  ['', {}, 50, 12.8],
  ['', {}, 8, 8],
  ['a', {}, 10, 4],
  ['', { height: 5 }, 50, 10],
  ['', { width: 5 }, 50, 5],
  ['', { height: 500 }, 999, 200],
])('beside %j a picture of %j in %d mm is %d mm wide', (text, given, width, expected) => {
  const { items } = set(pictured(text, picture(given)), width)
  expect(items[0]).toMatchObject({ width: expected, height: expected / 2 })
})

test('pictures alone have space only between them, and are not empty', () => {
  const { width, items } = set(pictured('', picture(), picture()), 50, {}, 'right')
  expect(width).toBeCloseTo(26.4)
  expect(items.map(({ x }) => x)).toEqual([33.6, 47.2])
  const texts = [pictured('', picture()), pictured('a'), pictured(' ')]
  expect(texts.map(({ isEmpty }) => isEmpty)).toEqual([false, false, true])
})
