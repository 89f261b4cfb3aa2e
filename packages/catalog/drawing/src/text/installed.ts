// The fonts of this computer, for characters that neither ours nor the user's font has.
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { Face } from './face.ts'
import { suits, type HanRegion } from './han.ts'
import { readFacts, type FontFacts } from './sfnt.ts'

export interface FontFile {
  path: string
  facts: FontFacts
}

/** Families that stand well beside ours, best first. */
const PREFERRED = [
  /^Noto Sans(?! Mono)/,
  /^(Segoe UI|Nirmala|Leelawadee|Microsoft YaHei|Yu Gothic|Malgun|PingFang|Hiragino|Kohinoor|Geeza)/,
  /^(?!.*Mono).*(Sans|Gothic|Hei|Arial)/,
  /^/,
]
/** These draw a box for every character. */
const LAST_RESORT = /last ?resort|blank|notdef/i
/** What a private character looks like is an agreement with one font, not with any that has it. */
const PRIVATE = /\p{Co}/u

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = '', XDG_DATA_HOME } = process.env
  const home = homedir()
  if (process.platform === 'win32') {
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')]
  }
  if (process.platform === 'darwin') {
    return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library', 'Fonts')]
  }
  const shared = ['/usr/share', '/usr/local/share', XDG_DATA_HOME ?? join(home, '.local', 'share')]
  return [...shared.map((folder) => join(folder, 'fonts')), join(home, '.fonts')]
}

function readFontFile(path: string): FontFile[] {
  let file: number | undefined
  try {
    const opened = (file = openSync(path, 'r'))
    const { size } = fstatSync(opened)
    const read = (offset: number, length: number): Buffer => {
      const bytes = Buffer.alloc(Math.min(length, size))
      return bytes.subarray(0, readSync(opened, bytes, 0, bytes.length, offset))
    }
    return readFacts(read).map((facts) => ({ path, facts }))
  } catch {
    // A font that cannot be read is as good as none.
    return []
  } finally {
    if (file !== undefined) closeSync(file)
  }
}

/** The fonts in a folder, in the order of their paths. A folder that is missing has none. */
export function fontsIn(folder: string, recursive: boolean): FontFile[] {
  let names: string[]
  try {
    names = readdirSync(folder, { recursive, encoding: 'utf8' })
  } catch {
    return []
  }
  const fonts = names.filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name)).sort()
  return fonts.flatMap((name) => readFontFile(join(folder, name)))
}

/** Lower is better. */
function rank(facts: FontFacts, bold: boolean, region: HanRegion | undefined): number {
  const { family, unusual, variable, weight } = facts
  const offWeight = variable ? 0 : Math.abs(weight - (bold ? 700 : 400))
  const preference = PREFERRED.findIndex((names) => names.test(family))
  const isForeign = !suits(facts, region)
  return (
    1e6 * Number(unusual) +
    1e5 * Number(isForeign) +
    1e4 * preference +
    offWeight +
    family.length / 100
  )
}

let installed: FontFile[] | undefined
const faces = [new Map<FontFile, Face>(), new Map<FontFile, Face>()] as const

function faceOf(font: FontFile, bold: boolean): Face {
  const opened = faces[bold ? 1 : 0]
  const face = opened.get(font) ?? new Face(readFileSync(font.path), font.facts, 'installed', bold)
  opened.set(font, face)
  return face
}

function installedFonts(): FontFile[] {
  return (installed ??= fontFolders()
    .flatMap((folder) => fontsIn(folder, true))
    .filter(({ facts }) => facts.embeddable && !LAST_RESORT.test(facts.family)))
}

/** Every style of the family with this name. */
export function installedFamily(name: string): Face[] {
  const isNamed = ({ facts }: FontFile): boolean =>
    facts.family.toLowerCase() === name.toLowerCase()
  return installedFonts()
    .filter(isNamed)
    .map((font) => faceOf(font, false))
}

const candidates = new Map<string, FontFile[]>()

/** The fonts with any of the 256 characters around this one, the best first. */
function candidatesFor(code: number, bold: boolean, region: HanRegion | undefined): FontFile[] {
  const key = `${code >> 8} ${bold} ${region}`
  if (!candidates.has(key)) {
    const found = installedFonts().filter(({ facts }) => facts.mayHave(code & ~0xff, code | 0xff))
    found.sort((one, other) => rank(one.facts, bold, region) - rank(other.facts, bold, region))
    candidates.set(key, found)
  }
  return candidates.get(key)!
}

/** The best installed font that has all of these characters. */
export function findInstalled(
  codePoints: readonly number[],
  bold: boolean,
  region?: HanRegion,
): Face | undefined {
  if (PRIVATE.test(String.fromCodePoint(...codePoints.slice(0, 1)))) return undefined
  const found = candidatesFor(codePoints[0] ?? 0, bold, region).find(
    (font) =>
      codePoints.every((code) => font.facts.mayHave(code)) &&
      codePoints.every((code) => faceOf(font, bold).has(code)),
  )
  return found && faceOf(found, bold)
}
