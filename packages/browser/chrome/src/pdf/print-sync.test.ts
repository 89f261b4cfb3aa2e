import { expect, test } from 'vitest'
import { withoutDebugger } from './print-sync.ts'

const YARN = '--require "/my  shop/.pnp.cjs" --experimental-loader file:///shop/.pnp.loader.mjs'

test.each([
  [YARN, YARN],
  [`--inspect-brk=0.0.0.0:9229 ${YARN} --inspect`, YARN],
  [`--inspect-port 9230 ${YARN}`, YARN],
  ['--require "/a --inspect b.js"', '--require "/a --inspect b.js"'],
  ['', ''],
])('NODE_OPTIONS of %j loses only the debugger', (given, kept) => {
  expect(withoutDebugger(given)).toBe(kept)
})
