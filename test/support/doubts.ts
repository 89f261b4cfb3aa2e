// For tests of the encoders, whose random payloads may look like slips, and of a doubt's words.
import { prepare } from '@quietzone/core'
import { toModules } from '../../packages/core/src/modules.ts'

/** As `encode`, but a doubt is not thrown: it stands among the warnings. */
export function encodeAnyway(value, options?) {
  return toModules(prepare(value, options, undefined, { judgesNotices: true }))
}
