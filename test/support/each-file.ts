// Runs before each test file. A hook in a support module would be registered only once where the
// files share their modules.
import { afterAll } from 'vitest'
import { removeScratch } from './scratch.ts'

afterAll(removeScratch)
