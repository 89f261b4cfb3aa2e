import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../../test/support/scratch.ts'
import { pictureFault } from './fault.ts'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0h9v9z"/></svg>\n'
/** The fixtures were written by ImageMagick. */
const whole = (format) =>
  format === 'svg' ? SVG : readFileSync(join(import.meta.dirname, `fixtures/whole.${format}`))
const faultOf = (name, content) => pictureFault(join(scratch({ [name]: content }), name))

test.each(['png', 'jpg', 'gif', 'webp', 'bmp', 'svg'])('a %s passes only whole', (format) => {
  const content = whole(format)
  expect(faultOf(`a.${format}`, content)).toBeUndefined()
  expect(faultOf(`a.${format}`, content.slice(0, content.length / 2))).toContain('cut short')
})

test('a picture passes under another name, and an SVG with a mark and comments', () => {
  expect(faultOf('a.jpg', whole('png'))).toBeUndefined()
  const svg = `\ufeff<?xml version="1.0"?>\r\n<!-- <svg> -->${SVG}<!-- end -->`
  expect(faultOf('a.svg', svg)).toBeUndefined()
})

test.each([
  ['flipped.png', 'damaged', whole('png').fill(7, 900, 904)],
  ['empty.png', 'empty', ''],
  ['page.png', 'not in a format', '<!doctype html><title>Not found</title>'],
  ['large.png', 'git lfs pull', 'version https://git-lfs.github.com/spec/v1\n'],
  ['bare.svg', 'xmlns', '<svg width="9"></svg>'],
  ['scan.tif', 'not in a format', whole('tif')],
])('%s is refused: %s', (name, cause, content) => {
  expect(faultOf(name, content)).toContain(cause)
})
