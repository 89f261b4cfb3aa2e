import { basename, dirname, extname, resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import {
  CODES,
  encode as encodeModules,
  getSymbology,
  prepare,
  renderHtml,
  renderSvg,
  withCode,
  type Code,
  type RawOptions,
} from '@quietzone/core'
import { decodeBytes, inlineLogo, ProjectFiles } from '@quietzone/project'
import { wrongCall } from '../failure.ts'
import { barcodeOptions, ENCODE_FORMATS } from '../flags.ts'
import { asFlags } from '../offers.ts'
import { writeFiles } from '../output.ts'
import { say } from '../terminal.ts'

type EncodeFormat = (typeof ENCODE_FORMATS)[number]

export interface EncodeFlags {
  format?: EncodeFormat
  out?: string
  output?: string
}

const ADDRESS = /^(https?:|data:|\/\/)/i

/** `line` ends in its code, which tells a note from a warning. */
function warn(line: string): void {
  const code = /\[([a-z\d-]+)\]$/.exec(line)?.[1] as Code
  say(`${CODES[code] === 'note' ? 'note' : 'warning'}: ${asFlags(line)}`)
}

/** A payload takes its `name: value` lines as several arguments; `-` reads standard input. */
async function readValue(type: string, words: string[]): Promise<string> {
  if (words.length > 1 && !getSymbology(type).fields) {
    throw wrongCall('Give one value, and put quotes around it if it has spaces.')
  }
  if (words.join() !== '-') return words.join('\n')
  return decodeBytes(await buffer(process.stdin)).replace(/\r?\n$/, '')
}

function formatOf({ format, out, output }: EncodeFlags): EncodeFormat {
  const extension = extname(out ?? '')
    .slice(1)
    .toLowerCase()
  const wanted = extension || (output === 'png' ? 'png' : 'svg')
  const found = format ?? ENCODE_FORMATS.find((known) => known === wanted)
  if (found) return found
  throw wrongCall(`encode writes ${ENCODE_FORMATS.join(', ')}, but not ${extension}.`)
}

function toJson(value: string, options: object): string {
  const { modules, ...symbol } = encodeModules(value, options)
  return JSON.stringify({ ...symbol, modules: [...modules] })
}

/** A logo's file goes into the output, which then stands alone. It may lie anywhere. */
function withLogoInside(options: RawOptions): RawOptions {
  const { logo } = options
  if (typeof logo !== 'string' || ADDRESS.test(logo)) return options
  const path = resolve(logo)
  const files = new ProjectFiles({ root: dirname(path), allow: [path] })
  return { ...options, logo: inlineLogo(`./${basename(path)}`, files) }
}

async function draw(
  format: EncodeFormat,
  value: string,
  options: RawOptions,
): Promise<string | Uint8Array> {
  if (format === 'png' || format === 'pdf') {
    const { toPdf, toPng } = await import('@quietzone/catalog/print')
    return (format === 'png' ? toPng : toPdf)(value, { ...options, onWarning: warn })
  }
  // Importing this gives the core its way to paint a PNG.
  if (options.output === 'png') await import('@quietzone/catalog/print')
  const barcode = prepare(value, withLogoInside(options))
  barcode.notices.map(withCode).forEach(warn)
  const render = { svg: renderSvg, html: renderHtml, json: () => toJson(value, options) }[format]
  return `${render(barcode)}\n`
}

export async function encode(type: string, words: string[], flags: EncodeFlags): Promise<void> {
  const { out } = flags
  const format = formatOf(flags)
  if ((format === 'png' || format === 'pdf') && !out && process.stdout.isTTY) {
    throw wrongCall(
      `A ${format.toUpperCase()} cannot be shown in a terminal. Add --out barcode.${format}, or pipe it.`,
    )
  }
  const value = await readValue(type, words)
  const content = await draw(format, value, { ...barcodeOptions(flags), type })
  if (out) await writeFiles('', [[out, [content]]])
  else process.stdout.write(content)
}
