// GS1 data as a web address (GS1 Digital Link, URI syntax).
import { BarcodeError, refusal } from '../errors.ts'
import { quote } from '../wording.ts'
import { nameOf, type Element } from './elements.ts'

/** The AIs that can begin the path, each with the sequences of qualifiers that may follow it. */
const KEYS = new Map<string, string[][]>([
  ['00', []],
  ['01', [['22', '10', '21'], ['235']]],
  ['253', []],
  ['255', []],
  ['401', []],
  ['402', []],
  ['414', [['254'], ['7040']]],
  ['415', [['8020']]],
  ['417', [['7040']]],
  ['8003', []],
  ['8004', [['7040']]],
  ['8006', [['22', '10', '21']]],
  ['8010', [['8011']]],
  ['8013', []],
  ['8017', [['8019']]],
  ['8018', [['8019']]],
])

/** The AIs that may not stand in the query. */
const NOT_ATTRIBUTES = /^(03|21|22|235|254|704[01]|8011|8014|8019|8020|804\d|8200)$/

function escape(data: string): string {
  const percent = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`
  return encodeURIComponent(data).replace(/[!'()*]/g, percent)
}

/** The start of the address, without a final slash. */
function readDomain(domain: string): string {
  const address = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(domain) ? domain : `https://${domain}`
  const url =
    /^https?:\/\/[^/][^\s?#@\\]*$/i.test(address) && URL.canParse(address)
      ? new URL(address)
      : undefined
  if (url) return url.href.endsWith('/') ? url.href.slice(0, -1) : url.href
  throw new BarcodeError(
    'invalid-option',
    `The option domain is ${quote(domain)}, but must be a site such as example.com or ` +
      'https://example.com/products, without a query.',
  )
}

/** The key and its qualifiers, in the order of the path: the first key that leaves a valid query. */
function choosePath(elements: readonly Element[]): Element[] | undefined {
  const paths = elements.flatMap((key) => {
    const sequences = KEYS.get(key.ai)
    if (!sequences) return []
    return [...sequences, []].map((sequence) => [
      key,
      ...sequence.flatMap((ai) => elements.filter((element) => element.ai === ai)),
    ])
  })
  return paths.find((path) => !misplaced(elements, path)) ?? paths[0]
}

function misplaced(elements: readonly Element[], path: readonly Element[]): Element | undefined {
  return elements.find((element) => !path.includes(element) && NOT_ATTRIBUTES.test(element.ai))
}

/** The address for `given`, the elements of `value`. */
export function digitalLink(
  title: string,
  value: string,
  given: readonly Element[],
  domain = 'id.gs1.org',
): string {
  const refuse = (cause: string, fix = 'Remove it, or use gs1-qr.'): BarcodeError =>
    refusal('invalid-gs1', title, value, cause, fix)
  const elements = [...new Map(given.map((element) => [element.ai, element])).values()]
  const path = choosePath(elements)
  if (!path) {
    throw refuse(
      'a link needs a key, such as a GTIN (01), an SSCC (00) or a GLN (414)',
      'Add one, or use gs1-qr.',
    )
  }
  const stray = misplaced(elements, path)
  if (stray) throw refuse(`${nameOf(stray)}, has no place in this link to a (${path[0]!.ai})`)
  const dots = path.find(({ data }) => data === '.' || data === '..')
  if (dots) throw refuse(`browsers would drop ${quote(dots.data)}, the data of ${nameOf(dots)}`)

  const segments = path.map(({ ai, data }) => `/${ai}/${escape(data)}`).join('')
  const attributes = elements.filter((element) => !path.includes(element))
  const query = attributes.map(({ ai, data }) => `${ai}=${escape(data)}`).join('&')
  return readDomain(domain) + segments + (query && `?${query}`)
}
