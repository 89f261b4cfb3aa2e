// A document as Markdown again, with a picture in place of each barcode.
import { readFileSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { Compilation, HAST, pngName, type Config, type Format } from '@quietzone/compile'
import { BarcodeError, serialise, type Barcode } from '@quietzone/core'
import type { Fence, Point, TagParts } from '@quietzone/core/markup'
import { decodeBytes, emittedName } from '@quietzone/project'
import { rewrite, type MdastNode } from '@quietzone/remark'
import type { ElementContent } from 'hast'
import { gatherDiagnostics, type Compiled } from '../diagnostics.ts'
import { edited, type Edit } from '../edits.ts'
import { markdownParser } from '../markdown.ts'
import { Places } from './places.ts'

export interface PicturedMarkdown {
  bytes: Uint8Array
  /** The folder beside the output that holds the pictures. */
  folder: string
  pictures: Map<string, Uint8Array>
}

const NO_CATALOG =
  'Markdown cannot hold a catalog, whose layout needs a stylesheet. Move it to a document of ' +
  'its own, build that as a PDF or a page, and link to it.'
const NO_PLACE = 'This tag cannot be told from the Markdown around it. Put it on a line of its own.'

const parse = (markdown: string): MdastNode => markdownParser.parse(markdown) as MdastNode

/** Notes what is drawn for each fence and tag, as an edit of the text. */
class Editing extends Compilation<ElementContent> {
  readonly edits: Edit[] = []
  places!: Places

  override tag(tag: TagParts, at: Point): ElementContent {
    const drawn = super.tag(tag, at)
    const edit = this.places.tag(tag, at, serialise(drawn))
    if (!edit) return this.refuse(new BarcodeError('invalid-syntax', NO_PLACE), at)
    this.edits.push(edit)
    return drawn
  }

  override fence(fence: Fence): ElementContent {
    return this.#inPlaceOf(fence, super.fence(fence))
  }

  override catalog(fence: Fence): ElementContent {
    const error = this.refuse(new BarcodeError('invalid-syntax', NO_CATALOG), fence)
    return this.#inPlaceOf(fence, HAST.element('p', undefined, [error]))
  }

  #inPlaceOf(fence: Fence, drawn: ElementContent): ElementContent {
    this.edits.push(this.places.fence(fence, serialise(drawn)))
    return drawn
  }
}

/** `text` in the encoding of `original`, with its byte-order mark. */
function encodedAs(original: Buffer, text: string): Buffer {
  const mark = original.toString('hex', 0, 3)
  if (mark.startsWith('fffe')) return Buffer.from(`\ufeff${text}`, 'utf16le')
  if (mark.startsWith('feff')) return Buffer.from(`\ufeff${text}`, 'utf16le').swap16()
  return Buffer.from(mark === 'efbbbf' ? `\ufeff${text}` : text)
}

function withPictures(file: string, out: string, config: Config): PicturedMarkdown {
  const original = readFileSync(file)
  const text = decodeBytes(original)
  const folder = emittedName(`${basename(out, extname(out))}-barcodes`)
  const pictures = new Map<string, Uint8Array>()
  const publish: Barcode['publish'] = (png) => {
    pictures.set(pngName(png), png)
    return `${folder}/${pngName(png)}`
  }
  const format: Format<ElementContent> = {
    ...HAST,
    barcode: (one) =>
      HAST.barcode({ ...one, settings: { ...one.settings, output: 'png' }, publish }),
  }
  const root = parse(text)
  const source = { file, text, page: { path: basename(out) } }
  const compilation = new Editing({ ...config, styles: 'none' }, format, source)
  compilation.places = new Places(text, root)
  rewrite(root, text, compilation, { parse })
  compilation.finish()
  return { bytes: encodedAs(original, edited(text, compilation.edits)), folder, pictures }
}

/** `out` is the path of the file that the result is meant for. */
export function pictureDocument(
  file: string,
  out: string,
  config: Config,
): Compiled<PicturedMarkdown> {
  return gatherDiagnostics(file, config, (gathering) => withPictures(file, out, gathering))
}
