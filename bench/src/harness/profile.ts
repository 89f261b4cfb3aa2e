import { readFileSync } from 'node:fs'
import type { Profiler } from 'node:inspector'

/**
 * The share of a processor profile's samples in which code from the folder `url` is on the stack.
 * Samples in which the process was waiting are left out.
 */
export function shareOfProfile(path: string, url: string): number {
  const { nodes, samples = [] } = JSON.parse(readFileSync(path, 'utf8')) as Profiler.Profile
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const inside = new Set(nodes.filter(({ callFrame }) => callFrame.url.startsWith(url)))
  // A set's iterator also visits what is added meanwhile, so this reaches all that they call.
  for (const { children = [] } of inside) for (const id of children) inside.add(byId.get(id)!)
  const busy = samples
    .map((id) => byId.get(id)!)
    .filter(({ callFrame }) => callFrame.functionName !== '(idle)')
  if (inside.size === 0) throw new Error(`The profile has no code from ${url}.`)
  return busy.filter((node) => inside.has(node)).length / busy.length
}
