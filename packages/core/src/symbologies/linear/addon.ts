import { copyOf, encodeBars, type Bars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import type { Encoded, TextSymbology } from '../symbology.ts'
import { accept } from './faults.ts'

function encodeAddon(title: string, value: string, length: number): Bars {
  return accept(encodeBars('addon', value, length), title, value, {
    holds: 'digits',
    length: (_, { actual }) => [
      `it needs ${length} digits, not ${actual}`,
      actual === 2 || actual === 5
        ? `Use the type ean${actual}.`
        : `Give ${length}, with zeros in front if the number is shorter.`,
    ],
  })
}

/** The symbol with the add-on that the settings ask for, if any. */
export function withAddon(encoded: Encoded & { pattern: Bars }, { addon }: Settings): Encoded {
  if (!addon) return encoded
  // The next call overwrites the runs.
  const pattern = copyOf(encoded.pattern)
  return { ...encoded, pattern, addon: encodeAddon('An add-on', addon, addon.length) }
}

function standalone(length: number): TextSymbology {
  return {
    name: `ean${length}`,
    title: `EAN-${length}`,
    kind: 'linear',
    options: [],
    encode(value) {
      const pattern = encodeAddon(this.title, value, length)
      return { look: LOOKS.addon, pattern, text: pattern.text }
    },
  }
}

export const ean2: TextSymbology = standalone(2)
export const ean5: TextSymbology = standalone(5)
