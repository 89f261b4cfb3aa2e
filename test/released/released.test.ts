// What users stored with a release. Each folder holds documents, the HTML that its release made of
// them, and what zxing read from that HTML with the release's own stylesheet and fonts. They are
// never edited. `0.1.0` is from commit 89d70cf, `format-2` from ff7ac62, and `format-3` from 5f8aca4.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { rasterise } from '../support/pdf.ts'
import { crop, readPng } from '../support/picture.ts'
import { scratch, scratchProject, writeFiles } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { visit } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'

const RELEASES = ['0.1.0', 'format-2', 'format-3']
const stored = (...path) => readFileSync(join(import.meta.dirname, ...path), 'utf8')

let browser, server
beforeAll(async () => {
  const site = scratch()
  for (const release of RELEASES) {
    const [from, to] = [join(import.meta.dirname, release), join(site, release)]
    expect(await cli(from, ['build', 'documents', '--out', to])).toMatchObject({ status: 0 })
    const head = '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="quietzone.css">'
    for (const name of readdirSync(join(from, 'saved'))) {
      writeFiles(to, { [`saved-${name}`]: head + stored(release, 'saved', name) })
    }
  }
  ;[browser, server] = await Promise.all([launch(), serve(site)])
})
afterAll(async () => {
  server.close()
  await browser.close()
})

async function read(name) {
  const { page, problems } = await visit(browser, server.url + name, { script: false })
  // The whole page is in view, so that no part of it waits to be drawn.
  await page.setViewport({
    width: 1280,
    height: 9000,
    deviceScaleFactor: name.includes('labels') ? 2 : 1,
  })
  const boxes = await page.evaluate(async () => {
    document.body.getBoundingClientRect()
    await document.fonts.ready
    return [...document.querySelectorAll('[role=img]')].map((symbol) => {
      const { x, y, width, height } = symbol.getBoundingClientRect()
      return [x, y, width, height].map((length) => Math.round(length * devicePixelRatio))
    })
  })
  const bottom = Math.max(...boxes.map(([, y, , height]) => y + height))
  const clip = { x: 0, y: 0, width: 1280, height: bottom / page.viewport().deviceScaleFactor + 2 }
  const whole = readPng(await page.screenshot({ clip, optimizeForSpeed: true }))
  await page.close()
  expect(problems).toEqual([])
  const values = []
  for (const box of boxes)
    values.push((await scan(crop(whole, box), { maxNumberOfSymbols: 1 }))[0]?.text ?? null)
  return values
}

describe.each(RELEASES)('%s', (release) => {
  describe.each(Object.entries(JSON.parse(stored(release, 'readings.json'))))(
    '%s',
    (name, values) => {
      test('builds to barcodes that read as they did', async () => {
        expect(await read(`${release}/${name}`)).toEqual(values)
      })

      test("as it was saved, scans with today's stylesheet and fonts", async () => {
        expect(await read(`${release}/saved-${name}`)).toEqual(values)
      })
    },
  )
})

test('a program on quietzone/print writes files that scan', async () => {
  const cwd = scratchProject({ 'program.mjs': stored('format-2', 'program.mjs') })
  execFileSync(process.execPath, ['program.mjs'], { cwd })
  const file = (name) => readFileSync(join(cwd, name))
  const values = async (picture) => (await scan(picture)).map(({ text }) => text).sort()
  const printed = (name) => values(rasterise(file(name))[0])

  expect(await printed('cover.pdf')).toEqual(['9780306406157'])
  expect(await printed('sheet.pdf')).toEqual(['OIL-750', 'TEA-01'])
  expect(await printed('values.pdf')).toEqual(['A1'])
  expect(await values(file('link.png'))).toEqual(['https://example.com'])
  expect(await values(file('template.png'))).toEqual(['4006381333931'])
  const { api } = await createRequire(import.meta.url)('zpl-renderer-js').ready
  const [tag] = await api.zplToBase64MultipleAsync(String(file('tag.zpl')), 50, 25, 8)
  expect(await values(Buffer.from(tag, 'base64'))).toEqual(['BIN-7'])
})
