// A file of dist/by-type, loaded with no other, draws and refuses as the whole encoder does.
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { BarcodeError, resolveOptions, SYMBOLOGIES } from '@quietzone/core'
import { encodeProps, TYPE_FILES } from '@quietzone/core/component'
import { beforeAll, expect, test, vi } from 'vitest'
import { ROOT } from '../support/scratch.ts'
import { seeded } from '../support/seeded.ts'
import { randomCall } from './random-call.ts'

const ROUNDS = 150

const DRAW = `const { parentPort, workerData } = require('node:worker_threads')
  console.warn = () => {}
  Promise.all(workerData.urls.map((url) => import(url))).then(([{ encodeProps }]) => {
    parentPort.postMessage(workerData.calls.map((props) => {
      try { return encodeProps(props).encoded } catch ({ code, message }) { return { code, message } }
    }))
  })`

/** A thread has modules of its own, so no other type's encoder is at hand. */
async function drawnAlone(files: string[], calls: object[]) {
  const urls = ['encode-props', ...files].map(
    (name) => pathToFileURL(join(ROOT, `dist/by-type/${name}.js`)).href,
  )
  const [results] = await once(
    new Worker(DRAW, { eval: true, workerData: { urls, calls } }),
    'message',
  )
  return results
}

function drawnWhole(props) {
  try {
    return encodeProps(props).encoded
  } catch ({ code, message }) {
    return { code, message }
  }
}

function settingsOf(options) {
  try {
    return resolveOptions(options).settings
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
  }
}

const canBeSent = (one) => typeof one !== 'function' && typeof one !== 'symbol'

beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

test('every type is in one file', () => {
  const listed = Object.values(TYPE_FILES).flatMap(({ types }) => types)
  expect(listed.sort()).toEqual(SYMBOLOGIES.map(({ name }) => name).sort())
})

test.each(Object.entries(TYPE_FILES))('%s', async (file, { types }) => {
  const random = seeded(37)
  const symbologies = SYMBOLOGIES.filter(({ name }) => types.includes(name))
  const calls = symbologies
    .flatMap((symbology) => [
      ...Array.from({ length: ROUNDS }, () => randomCall(random, symbology)),
      // A value that does not fit is tried in other types, for the message.
      ...[40, 400, 2500, 4000].map((length) => [
        'aZ~'.repeat(length).slice(-length),
        { type: symbology.name },
      ]),
    ])
    .filter(([value, options]) => [value, ...Object.values(options)].every(canBeSent))
  const tags = calls.map(([value, options]) => ({ value, ...options }))
  const expected = tags.map(drawnWhole)
  expect(expected.some(Array.isArray)).toBe(true)

  const settled = calls.map(([value, options], index) => {
    const qzSettings = !symbologies[0].fields && settingsOf(options)
    return qzSettings ? { value, qzSettings } : tags[index]
  })
  const results = await drawnAlone([file, 'options'], [...tags, ...settled])
  expect(results).toEqual([...expected, ...expected])
})

test('a prop that the build did not see is refused, not ignored', async () => {
  const calls = [
    { value: 'A', qzSettings: {}, height: '9mm' },
    { value: 'A', type: 'qr' },
  ]
  expect(await drawnAlone(['linear/code128', 'options'], calls)).toEqual([
    { code: 'invalid-option', message: expect.stringContaining('without the height') },
    { code: 'invalid-option', message: expect.stringContaining('without the type') },
  ])
})
