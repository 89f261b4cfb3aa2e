// A folder as a table: each Markdown, JSON or YAML file in it is a row.
import { basename, dirname, extname, join, resolve } from 'node:path'
import { BarcodeError } from '@quietzone/core'
import { dataError, readFrontmatter, type ProjectFiles } from '@quietzone/project'
import { checkCount } from '../limits.ts'
import { compareText } from '../cells/text.ts'
import { fold, listNames, type ReadOptions, type Table } from '../table.ts'
import { decodeData } from './decode.ts'
import { parseJson } from './json.ts'
import { FILE, isRecord, type DataRecord } from './lists.ts'
import { toRecordTable } from './records.ts'
import { parseYaml } from './yaml.ts'

const ROW_FILE = /\.(md|markdown|mdx|mdoc|json|ya?ml)$/i
/** Generators keep drafts and a folder's own settings in files such as `_index.md`. */
const NOT_CONTENT = /^[._]|^node_modules$/
/** Files about the folder itself. One that has no values is passed over without a word. */
const ABOUT_FOLDER = /^(readme|index|licen[sc]e|changelog)\.\w+$/i

const stem = (name: string): string => basename(name, extname(name))

function parse(name: string, text: string): unknown {
  if (/\.ya?ml$/i.test(name)) return parseYaml(text)
  if (/\.json$/i.test(name)) return text.trim() === '' ? undefined : parseJson(text)
  const { data, fault } = readFrontmatter(text) ?? {}
  if (fault) throw dataError(`The frontmatter in line ${fault.line} ${fault.cause}`)
  return data
}

/** Nothing for a file without values. */
function readRecord(
  files: ProjectFiles,
  folder: string,
  name: string,
  options: ReadOptions,
): DataRecord | undefined {
  const path = join(folder, name)
  try {
    const data = parse(name, decodeData(files.read(path), options.encoding)) ?? {}
    if (!isRecord(data)) {
      throw dataError(
        'In a folder, a file is one record. For a list of rows, name that file in src.',
      )
    }
    if (Object.keys(data).length === 0) return undefined
    return { ...data, [FILE]: { name, folder: dirname(path) } }
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    throw new BarcodeError(error.code, `${name}: ${error.message}`)
  }
}

/** A product that is kept with its pictures, as `tea/index.md`, is a row too. */
function rowFiles(
  files: ProjectFiles,
  folder: string,
  names: string[],
  { notify }: ReadOptions,
): string[] {
  const unread: string[] = []
  const found = names.flatMap((name) => {
    if (NOT_CONTENT.test(name)) return []
    const inside = files
      .list(join(folder, name))
      ?.filter((one) => ROW_FILE.test(one) && !NOT_CONTENT.test(one))
    if (!inside) return ROW_FILE.test(name) ? name : []
    const index = inside.find((one) => stem(one) === 'index')
    if (!index && inside.length > 0) unread.push(name)
    return index ? `${name}/${index}` : []
  })
  if (unread.length > 0) {
    notify(
      'unread-files',
      `The files in ${listNames(unread.sort())} are not read. Move them up, or begin such a folder's name with _.`,
    )
  }
  const document = files.file && resolve(files.file)
  return found
    .filter((name) => join(folder, name) !== document)
    .sort()
    .sort(compareText)
}

/** `names` are those in the folder. */
export function readFolder(
  files: ProjectFiles,
  given: string,
  names: string[],
  options: ReadOptions,
): Table {
  const folder = files.resolve(given)
  const records: DataRecord[] = []
  const blank: string[] = []
  checkCount('rows', names.length)
  for (const name of rowFiles(files, folder, names, options)) {
    const record = readRecord(files, folder, name, options)
    if (record) records.push(record)
    else if (!ABOUT_FOLDER.test(name)) blank.push(name)
  }
  if (records.length === 0) {
    throw dataError(
      'It has no JSON or YAML file, and no Markdown file with YAML frontmatter. Add one for each row.',
    )
  }
  if (blank.length > 0) {
    options.notify(
      'unread-files',
      `No row comes from ${listNames(blank)}, for want of YAML frontmatter or values. Add them, or begin such a file's name with _.`,
    )
  }
  const hasOwn = records.some((record) => Object.keys(record).some((key) => fold(key) === 'file'))
  const named = records.map((record) => {
    const [file] = record[FILE]!.name.split('/')
    return hasOwn ? record : { file: file === record[FILE]!.name ? stem(file) : file, ...record }
  })
  return toRecordTable(named, options)
}
