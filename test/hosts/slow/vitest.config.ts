// The hosts that test/package.json leaves out for their size. scripts/older-hosts.mjs installs them.
import { defineConfig } from 'vitest/config'
import shared from '../../../vitest.config.ts'

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    projects: undefined,
    include: ['test/hosts/*.test.ts', 'test/hosts/slow/*.slow.ts'],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
})
