// What the tests of linear symbologies share.
import { BarcodeError, encode } from '@quietzone/core'
import { expect } from 'vitest'
import { encodeAnyway } from './doubts.ts'
import { seeded } from './seeded.ts'

export const ASCII = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code))

/** A thousand seeded values. */
export function thousand<Value>(seed: number, make: (random: ReturnType<typeof seeded>) => Value) {
  const random = seeded(seed)
  return Array.from({ length: 1000 }, () => make(random))
}

/** Our modules as 0 and 1, without light modules at the end. */
export function bits(value: string, options) {
  return encodeAnyway(value, options).modules.join('').replace(/0+$/, '')
}

/** Any Latin-1 text, written for the `escapes` flag. */
export function withEscapes(value: string) {
  return value.replace(
    /[^ -[\]-~]/g,
    (found) => `\\x${found.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}

/** The same two-width symbol with wide elements of `ratio` modules. */
export function atRatio(modules: string, ratio: number) {
  return modules.replace(/(.)\1+/g, (_, module) => module.repeat(ratio))
}

/** Expects our modules for each value to be the oracle's. */
export function expectModules(values: string[], options, expected: string[]) {
  expect(values).toHaveLength(expected.length)
  values.forEach((value, index) => expect(bits(value, options), value).toBe(expected[index]))
}

/** Expects a `BarcodeError` with this code, whose message has each of the parts. */
export function expectRefusal(value, options, code: string, ...parts: string[]) {
  let error
  try {
    encode(value, options)
  } catch (thrown) {
    error = thrown
  }
  expect(error, `${JSON.stringify(value)} should be refused`).toBeInstanceOf(BarcodeError)
  expect(error.code, error.message).toBe(code)
  for (const part of parts) expect(error.message).toContain(part)
  return error
}

/** The digits and their GS1 check digit, found by trying each. */
export function withCheckDigit(digits: string) {
  const sum = (number) =>
    [...number].toReversed().reduce((total, digit, index) => total + digit * (index % 2 ? 3 : 1), 0)
  return [...'0123456789'].map((digit) => digits + digit).find((number) => sum(number) % 10 === 0)
}
