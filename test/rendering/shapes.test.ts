// The sizes and shapes of symbols. The suites are in one file so that they share its browsers.
import { describe } from 'vitest'
import './specimens.ts'

describe('geometry', async () => void (await import('./geometry.suite.ts')))
describe('narrow', async () => void (await import('./narrow.suite.ts')))
describe('oblong', async () => void (await import('./oblong.suite.ts')))
describe('parts', async () => void (await import('./parts.suite.ts')))
describe('webkit', async () => void (await import('./webkit.suite.ts')))
describe('webkit-print', async () => void (await import('./webkit-print.suite.ts')))
