// Puts into words why a symbol failed, and what to do about it.
import type { NetworkRequest } from '@quietzone/browser/chrome'
import { quote } from '@quietzone/core'
import type { Verdict } from './judge.ts'
import type { ServedSite } from './served-site.ts'
import type { Evidence } from './symbol.ts'

export type CauseCode =
  | 'no-stylesheet'
  | 'no-font'
  | 'no-image'
  | 'wrong-base'
  | 'outside'
  | 'stale'
  | 'restyled'
  | 'clipped'
  | 'covered'
  | 'filter'
  | 'contrast'
  | 'too-small'
  | 'hidden'
  | 'mismatch'
  | 'damaged'
  | 'not-drawn'
  | 'unreadable'

export interface Cause {
  code: CauseCode
  message: string
}

export type FailedVerdict = Exclude<Verdict, { outcome: 'read' | 'compared' }>

/** In CSS pixels. */
const LEAST_MODULE = 1.5

/** What is said where no request is known to have failed. */
const NOT_ASKED_FOR = {
  font: 'The barcode font did not load. Publish the fonts beside the stylesheet, and allow them in any Content-Security-Policy.',
  stylesheet:
    'The page does not have our stylesheet. Link to quietzone.css, or import quietzone/style.css.',
  image:
    'Its picture did not load. Publish it with the pages, and allow it in any Content-Security-Policy.',
}

function lostFile(
  kind: keyof typeof NOT_ASKED_FOR,
  failed: readonly NetworkRequest[],
  site: ServedSite,
): Cause {
  const lost = (message: string): Cause => ({ code: `no-${kind}`, message })
  const ofKind = failed.filter(({ type }) => type.toLowerCase() === kind)
  const request =
    ofKind.find(({ url }) => /quietzone(?:-|\.css)|\/barcode-\w+\.png/.test(url)) ??
    ofKind.find(({ url }) => site.owns(url)) ??
    ofKind[0]
  if (!request) return lost(NOT_ASKED_FOR[kind])
  const { url, status, error } = request
  const file = `The ${kind} ${site.owns(url) ? new URL(url).pathname : url}`
  if (error === 'CSP') {
    return lost(`${file} is forbidden by the page's Content-Security-Policy. Allow it there.`)
  }
  if (error === 'CORS') {
    return lost(`${file} comes without Access-Control-Allow-Origin. Have its server send that.`)
  }
  if (!site.owns(url) && !site.usesNetwork) {
    const fix = "If that is this site's address, add --site. Otherwise add --network."
    return {
      code: 'outside',
      message: `${file} is on another server, and was not fetched. ${fix}`,
    }
  }
  // A stylesheet that was found has its fonts beside it, whatever the base.
  const base = kind !== 'font' || !site.hasFolderOf(url) ? site.baseThatServes(url) : undefined
  if (base) {
    const fix = `If the site is published there, add --base ${base}. Otherwise correct the base in its build.`
    return {
      code: 'wrong-base',
      message: `${file} is found only if the site is served from ${base}. ${fix}`,
    }
  }
  return lost(`${file} did not load (${status ?? error}). Publish it with the pages.`)
}

/** A cause that is certain, and that no other look at the symbol would change. */
export function causeInFiles(
  evidence: Evidence,
  failed: readonly NetworkRequest[],
  site: ServedSite,
): Cause | undefined {
  if (evidence.isUnstyled) return lostFile('stylesheet', failed, site)
  if (evidence.lacksImage) return lostFile('image', failed, site)
  const renew = 'Build again with an empty cache'
  if (evidence.lacksRules) {
    const message =
      'The stylesheet lacks rules that this symbol needs: it is older than the page, or was purged. ' +
      `${renew}, and have any purge keep the classes that begin with qz.`
    return { code: 'stale', message }
  }
  if (evidence.font === 'overridden') {
    const message =
      'A rule of the site gives the bars another font. Keep that rule from .qz::before.'
    return { code: 'restyled', message }
  }
  if (evidence.font === 'missing') return lostFile('font', failed, site)
  if (evidence.font === 'ours') return undefined
  return {
    code: 'stale',
    message: `The font that was served is not the one for this page. ${renew}.`,
  }
}

export function causeOnPage(fault: FailedVerdict, evidence: Evidence): Cause {
  if (fault.outcome === 'mismatch') {
    const message =
      `It scans as ${quote(fault.read)}, but the page says ${quote(fault.said)}. Something changed ` +
      'the text after the bars were drawn, or a cache is stale. Build again with an empty cache.'
    return { code: 'mismatch', message }
  }
  if (fault.outcome === 'damaged') {
    const message =
      'Its markup was changed after the build, as by a minifier. Have that leave attributes as they are.'
    return { code: 'damaged', message }
  }
  const result = fault.read === undefined ? 'It does not scan' : `It scans as ${quote(fault.read)}`
  const because = (code: CauseCode, reason: string): Cause => ({
    code,
    message: `${result}: ${reason}`,
  })
  const { clippedBy, coveredBy, effect, module } = evidence
  if (clippedBy)
    return because(
      'clipped',
      `${clippedBy} cuts part of it off. Give it room, or let that box scroll.`,
    )
  if (coveredBy && !(effect && fault.isInverted))
    return because('covered', `${coveredBy} covers it. Move one of them.`)
  if (effect) return because('filter', `${effect} changes it. Leave barcodes out of that rule.`)
  if (fault.isInverted || fault.isFaint) {
    const colours = fault.isInverted ? 'it is light on dark' : 'its colours are too much alike'
    return because('contrast', `${colours}. Keep --qz-color dark and --qz-background light.`)
  }
  if (module < LEAST_MODULE) {
    return because(
      'too-small',
      `a module is only ${module.toFixed(2)} px wide. Give it more room, or a shorter value.`,
    )
  }
  return because(
    'unreadable',
    "the site's CSS may change its size, colours or quiet zone. Look at it with --pictures.",
  )
}
