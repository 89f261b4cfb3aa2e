// What a PDF says of itself: its title, its language, and whether it keeps to PDF/UA-1.
import { escapeHtml, printable } from '@quietzone/core'
import type { Drawing } from '../drawing.ts'
import type { PdfFile } from './file.ts'
import { reference, textString } from './values.ts'

/** Asks a viewer to print at actual size, on the paper that the pages are made for. */
const PRINTING = '/PrintScaling/None/PickTrayByPDFSize true'
/** The form of RFC 3066, which a PDF's language must have. */
const LANGUAGE = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i
const NAMESPACES =
  'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/"'

function textEntry(key: string, text: string | undefined): string {
  return text ? `/${key}${textString(text)}` : ''
}

function property(name: string, text: string | undefined): string {
  if (!text) return ''
  const value = `<rdf:li xml:lang="x-default">${escapeHtml(printable(text))}</rdf:li>`
  return `<dc:${name}><rdf:Alt>${value}</rdf:Alt></dc:${name}>`
}

function xmpOf({ title, description }: Drawing, conforms: boolean): string {
  return [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    `<rdf:Description rdf:about="" ${NAMESPACES}>`,
    property('title', title) + property('description', description),
    conforms ? '<pdfuaid:part>1</pdfuaid:part>' : '',
    '</rdf:Description></rdf:RDF></x:xmpmeta>',
    '<?xpacket end="r"?>',
  ].join('\n')
}

/** Gives the entries of the file's catalog. Without a title or a language, it is not PDF/UA. */
export function writeMetadata(pdf: PdfFile, drawing: Drawing): string {
  const given = drawing.lang?.trim().replaceAll('_', '-') ?? ''
  const lang = LANGUAGE.test(given) ? textEntry('Lang', given) : ''
  if (!drawing.tagged) return `/ViewerPreferences<<${PRINTING}>>${lang}`
  const xmp = Buffer.from(xmpOf(drawing, Boolean(lang && drawing.title?.trim())))
  const metadata = reference(pdf.addStream('/Type/Metadata/Subtype/XML', xmp, 'none'))
  return `/ViewerPreferences<<${PRINTING}/DisplayDocTitle true>>${lang}/Metadata ${metadata}`
}

/** Gives the number of its object. */
export function writeInformation(pdf: PdfFile, { title, description }: Drawing): number {
  const facts = textEntry('Title', title) + textEntry('Subject', description)
  return pdf.addDictionary(`/Producer(Quietzone)${facts}`)
}
