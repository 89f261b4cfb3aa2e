import { extname } from 'node:path'
import { badOption } from '@quietzone/core'
import { dataError, type ProjectFiles } from '@quietzone/project'
import { readCsv } from './csv.ts'
import { decodeData } from './decode.ts'
import { readJson, readJsonLines } from './json.ts'
import { readFeed } from './feed.ts'
import { readFolder } from './folder.ts'
import { checkedTable, type ReadOptions, type Table } from '../table.ts'
import { readWorkbook } from '../workbooks/workbook.ts'
import { readYaml } from './yaml.ts'

const TEXT_READERS = new Map([
  ['.csv', readCsv],
  ['.tsv', readCsv],
  ['.tab', readCsv],
  ['.txt', readCsv],
  ['.json', readJson],
  ['.jsonl', readJsonLines],
  ['.ndjson', readJsonLines],
  ['.yaml', readYaml],
  ['.yml', readYaml],
])
const WORKBOOKS = ['.xlsx', '.xlsm', '.ods']
const FEEDS = ['.xml', '.rss', '.atom']
const ZIP_SIGNATURE = '504b0304'
/** The container of .xls files, and of workbooks with a password. */
const COMPOUND_FILE_SIGNATURE = 'd0cf11e0'

function readTable(files: ProjectFiles, path: string, options: ReadOptions): Table {
  const names = files.list(path)
  if (names) return readFolder(files, path, names, options)
  const extension = extname(path).toLowerCase()
  const readText = TEXT_READERS.get(extension)
  if (!readText && ![...WORKBOOKS, ...FEEDS].includes(extension)) {
    throw dataError(
      'This kind of file cannot be read. Save it as .csv, .tsv, .xlsx, .ods, .json, .jsonl or .yaml.',
    )
  }
  if (options.rows !== undefined && (!readText || readText === readCsv)) {
    throw badOption(
      'The option rows names a list in JSON or YAML. To choose rows of a table, use where.',
    )
  }
  const bytes = files.read(path)
  if (FEEDS.includes(extension)) return readFeed(bytes, options)
  const signature = bytes.toString('hex', 0, 4)
  if (signature === COMPOUND_FILE_SIGNATURE) {
    throw dataError('It is an old .xls workbook, or has a password. Save it as plain .xlsx or CSV.')
  }
  if (!readText || signature === ZIP_SIGNATURE) return readWorkbook(bytes, options)
  const text = decodeData(bytes, options.encoding)
  if (!/\S/.test(text)) throw dataError('It is empty. Export it again.')
  if (text.trimStart().startsWith('```')) {
    throw dataError('It begins with a Markdown code fence. Delete the lines with ```.')
  }
  return readText(text, options)
}

/**
 * Reads a CSV, TSV, XLSX, ODS, JSON, JSON Lines or YAML file, a feed or a folder. Every cell is text.
 * @throws {BarcodeError} With a message that is meant to follow the file's name.
 */
export function readDataFile(files: ProjectFiles, path: string, options: ReadOptions): Table {
  return checkedTable(readTable(files, path, options))
}
