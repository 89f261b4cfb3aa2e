import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { ENTRIES } from '../hosts/slow/entries.ts'

const installed = Object.values(ENTRIES).flatMap(({ packages = [] }) => packages)

test('the second test command installs only exact versions', () => {
  expect(installed.filter((name) => !/.@\d+\.\d+\.\d+(-[\w.]+)?$/.test(name))).toEqual([])
})

test.each(Object.entries(manifest.peerDependencies))(
  'the peer %s is optional, and its least version is tested',
  (name, range) => {
    expect(manifest.peerDependenciesMeta[name]).toEqual({ optional: true })
    expect(installed).toContain(`${name}@${/^\^([\d.]+)/.exec(range)[1]}`)
  },
)
