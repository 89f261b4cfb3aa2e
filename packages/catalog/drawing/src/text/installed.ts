// The fonts of this computer, for characters that neither ours nor the user's font has.
import { closeSync, openSync, readdirSync, readSync, type Dirent } from 'node:fs'
import { homedir } from 'node:os'
import { join, sep } from 'node:path'
import { Face } from './face.ts'
import { suits, type HanRegion } from './han.ts'
import { readFacts, type FontFacts, type ReadBytes } from './sfnt.ts'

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

/** No table that is read here is larger, unless the font is damaged. */
const LARGEST_TABLE = 1 << 22

/** A font that cannot be read is as good as none. */
function withFile<Result>(path: string, use: (file: number) => Result, nothing: Result): Result {
  let file: number | undefined
  try {
    return use((file = openSync(path, 'r')))
  } catch {
    return nothing
  } finally {
    if (file !== undefined) closeSync(file)
  }
}

function readPart(file: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.min(length, LARGEST_TABLE))
  const read = readSync(file, bytes, 0, bytes.length, offset)
  return read === bytes.length ? bytes : bytes.subarray(0, read)
}

export function readFontFile(path: string): FontFile[] {
  let open: number | undefined
  const read: ReadBytes = (offset, length) =>
    open === undefined
      ? withFile(path, (file) => readPart(file, offset, length), Buffer.of())
      : readPart(open, offset, length)
  const all = withFile(path, (file) => ((open = file), readFacts(read)), [])
  open = undefined
  return all.map((facts) => ({ path, facts }))
}

/** A folder that is missing has none. */
function fontPaths(folder: string, recursive: boolean): string[] {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
  return entries.flatMap((entry) => {
    const path = folder + sep + entry.name
    if (/\.(ttf|otf|ttc|otc)$/i.test(entry.name)) return path
    return recursive && !entry.isFile() ? fontPaths(path, true) : []
  })
}

/** The fonts in a folder, in the order of their paths. */
export function fontsIn(folder: string, recursive: boolean): FontFile[] {
  return fontPaths(folder, recursive).sort().flatMap(readFontFile)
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
  const face = opened.get(font) ?? new Face(font.path, font.facts, 'installed', bold)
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

/** The fonts from the best to the worst, and for each 256 characters the first that has any. */
interface Ranking {
  fonts: FontFile[]
  firsts: number[]
}

const rankings = new Map<string, Ranking>()

function rankingFor(bold: boolean, region: HanRegion | undefined): Ranking {
  const key = `${bold} ${region}`
  if (!rankings.has(key)) {
    const ranked = installedFonts().map((font) => ({ font, rank: rank(font.facts, bold, region) }))
    ranked.sort((one, other) => one.rank - other.rank)
    rankings.set(key, { fonts: ranked.map(({ font }) => font), firsts: [] })
  }
  return rankings.get(key)!
}

/** The best installed font that has all of these characters. */
export function findInstalled(
  codePoints: readonly number[],
  bold: boolean,
  region?: HanRegion,
): Face | undefined {
  const lead = codePoints[0] ?? 0
  if (PRIVATE.test(String.fromCodePoint(lead))) return undefined
  const { fonts, firsts } = rankingFor(bold, region)
  const first = (firsts[lead >> 8] ??= fonts.findIndex(({ facts }) =>
    facts.mayHave(lead & ~0xff, lead | 0xff),
  ))
  for (let at = first; at >= 0 && at < fonts.length; at++) {
    const font = fonts[at]!
    if (!codePoints.every((code) => font.facts.mayHave(code))) continue
    const face = faceOf(font, bold)
    if (codePoints.every((code) => face.has(code))) return face
  }
  return undefined
}
