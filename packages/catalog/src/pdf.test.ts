import { ProjectFiles } from '@quietzone/project'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { renderCatalog } from './fence.ts'

function print(info, body = '') {
  const root = scratch({})
  const files = new ProjectFiles({ root, file: `${root}/a.md` })
  const fence = { info: `range=1..2 pdf=a.pdf ${info}`, body, line: 1, column: 1 }
  return renderCatalog(fence, { files }).pdf.print()
}

test('a PDF to download follows the options of a book', () => {
  const { bytes, diagnostics } = print('booklet footer=Net')
  expect([Buffer.from(bytes).equals(print('').bytes), diagnostics]).toEqual([false, []])
  expect(print('brand=none.svg')).toMatchObject({ diagnostics: [{ code: 'missing-picture' }] })
})

test('one that needs a browser refuses them, unless that is accepted', () => {
  const styled = '<b style="top:0">{value}</b>'
  expect(print('footer=Net', styled)).toEqual({
    diagnostics: [expect.objectContaining({ severity: 'error', code: 'ignored-option' })],
  })
  expect(print('footer=Net accept=ignored-option', styled).needsBrowser).toBe('its own CSS')
})
