// GS1 data as a web address (GS1 Digital Link, URI syntax).
import { badOption, BarcodeError, refusal } from '../errors.ts'
import type { Notify } from '../notice.ts'
import type { Settings } from '../options/types.ts'
import { quote } from '../wording.ts'
import { checkTogether, nameOf, type Refuse } from './element-checks.ts'
import { readElements } from './elements.ts'
import { linkElements } from './finished-link.ts'
import type { Element } from './identifiers.ts'
import { KEYS, misplaced } from './link-keys.ts'

function escape(data: string): string {
  const percent = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`
  return encodeURIComponent(data).replace(/[!'()*]/g, percent)
}

/** The start of the address, without a final slash. */
function readDomain(domain: string): string {
  const address = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(domain) ? domain : `https://${domain}`
  const url =
    /^https?:\/\/[^/][^\s?#@\\{}]*$/i.test(address) && URL.canParse(address)
      ? new URL(address)
      : undefined
  if (url) return url.href.endsWith('/') ? url.href.slice(0, -1) : url.href
  throw badOption(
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

/** The address for `given`, the elements of `value`. */
function digitalLink(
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

/** The address to encode, and its data. A finished link is checked, and kept as it is. */
export function readLink(
  title: string,
  value: string,
  settings: Settings,
  notify: Notify,
): { link: string; elements: Element[] } {
  const { domain } = settings
  if (!/^https?:\/\//i.test(value)) {
    const elements = readElements(title, value, notify, settings)
    return { link: digitalLink(title, value, elements, domain), elements }
  }
  const refuse: Refuse = (cause, fix) => refusal('invalid-gs1', title, value, cause, fix)
  const elements = linkElements(value, refuse)
  checkTogether(elements, refuse, notify)
  if (domain !== undefined && !settings.literal && !value.startsWith(`${readDomain(domain)}/`)) {
    notify(
      'unused-domain',
      `${quote(value)} is a finished link, so domain has no effect. Remove domain, or give the data in brackets.`,
    )
  }
  return { link: value, elements }
}
