// Stands in for packages/core/src/assets/dist.ts in the packages' own tests. See shipped-setup.ts.
import { join } from 'node:path'
import { inject } from 'vitest'

export function distPath(name: string) {
  return join(inject('shipped'), name)
}
