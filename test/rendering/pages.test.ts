// Symbols on other people's pages. The suites are in one file so that they share its browsers.
import { describe } from 'vitest'
import './specimens.ts'

describe('any-page', async () => void (await import('./any-page.suite.ts')))
describe('delivery', async () => void (await import('./delivery.suite.ts')))
describe('site-rules', async () => void (await import('./site-rules.suite.ts')))
describe('long-pages', async () => void (await import('./long-pages.suite.ts')))
