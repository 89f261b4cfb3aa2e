// Our font and the user's, each in regular and bold. HarfBuzz keeps what it has opened, so a font
// is opened once in a process.
import { readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { crc32 } from 'node:zlib'
import { badOption, BarcodeError, quote } from '@quietzone/core'
import { distPath } from '@quietzone/core/assets'
import { Face } from './face.ts'
import { suits, type HanRegion } from './han.ts'
import type { LineExtents } from './harfbuzz.ts'
import { fontsIn, readFontFile } from './installed.ts'
import { readLatinTable, type LatinTable } from './latin-table.ts'
import { readFacts, unpackWoff, type FontFacts } from './sfnt.ts'

export type Family = (bold: boolean) => Face

function lazily<Opened>(open: (bold: boolean) => Opened): (bold: boolean) => Opened {
  const opened: Opened[] = []
  return (bold) => (opened[Number(bold)] ??= open(bold))
}

/** Of a collection, the first font that is made for the region, or else the first. */
function factsOf(bytes: Buffer, region?: HanRegion): FontFacts | undefined {
  const all = readFacts((offset, length) => bytes.subarray(offset, offset + length))
  return all.find((facts) => suits(facts, region)) ?? all[0]
}

function shippedPath(name: string, bold: boolean, extension: string): string {
  return distPath(`drawing/${name}${bold ? '-bold' : ''}.${extension}`)
}

function shipped(name: string, bold: boolean, line?: LineExtents): Face {
  const { path, facts } = readFontFile(shippedPath(name, bold, 'ttf'))[0]!
  return new Face(path, facts, 'ours', bold, line)
}

export const ourLatin: (bold: boolean) => LatinTable = lazily((bold) =>
  readLatinTable(readFileSync(shippedPath('text', bold, 'latin'))),
)
export const ourFamily: Family = lazily((bold) => shipped('text', bold, ourLatin(bold).line))
export const monoFamily: Family = lazily((bold) => shipped('mono', bold))

function badFont(path: string, cause: string, fix: string): BarcodeError {
  return badOption(`The font ${quote(basename(path))} ${cause}. ${fix}`)
}

const damaged = (path: string): BarcodeError => badFont(path, 'is damaged', 'Download it again.')

function readFont(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    const cause = missing ? `is not in ${dirname(path)}` : 'cannot be read'
    throw badFont(path, cause, 'Give the path of a font file, such as fonts/NotoSans.ttf.')
  }
}

function unpack(file: Buffer, path: string): Buffer {
  const signature = file.toString('latin1', 0, 4)
  if (signature === 'wOF2') {
    throw badFont(path, 'is a WOFF2 file', 'Give its .ttf, .otf or .woff file instead.')
  }
  try {
    return signature === 'wOFF' ? unpackWoff(file) : file
  } catch {
    throw damaged(path)
  }
}

/** The bold of the same family, if it lies in the same folder. */
function boldBeside(path: string, { family, unusual }: FontFacts): Face | undefined {
  const found = fontsIn(dirname(path), false).find(
    ({ facts }) =>
      facts.family === family &&
      facts.unusual === unusual &&
      facts.weight === 700 &&
      facts.embeddable,
  )
  return found && new Face(found.path, found.facts, 'given', true)
}

function openFamily(file: Buffer, path: string, region: HanRegion | undefined): Family {
  const bytes = unpack(file, path)
  const facts = factsOf(bytes, region)
  if (!facts) {
    const fix = 'Give a .ttf, .otf, .ttc or .woff file. For emoji, take one in black and white.'
    throw badFont(path, 'is not a font with outlines', fix)
  }
  if (facts.end > bytes.length) throw damaged(path)
  if (!facts.embeddable) {
    const fix = 'Ask its maker for a version that may be embedded, or give another font.'
    throw badFont(path, 'has a licence that forbids embedding it in a document', fix)
  }
  const family: Family = lazily((bold) => {
    if (!bold || facts.variable) return new Face(bytes, facts, 'given', bold)
    return family(false).isBold ? family(false) : (boldBeside(path, facts) ?? family(false))
  })
  return family
}

const given = new Map<string, Family>()

/** @throws {BarcodeError} If the file is missing, or is no font that we can draw. */
export function givenFamily(path: string, region?: HanRegion): Family {
  const file = readFont(path)
  const key = `${crc32(file)} ${region} ${path}`
  if (!given.has(key)) given.set(key, openFamily(file, path, region))
  return given.get(key)!
}
