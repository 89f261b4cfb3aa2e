import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ROOT } from './scratch.ts'

/** Starts the built command line in `cwd`. `result` settles when it has ended. */
export function startCli(cwd: string, args: string[], { env = {}, input = '' } = {}) {
  const child = spawn(process.execPath, [join(ROOT, 'dist/cli.js'), ...args], {
    cwd,
    env: { ...process.env, ...env },
  })
  child.stdin.end(input)
  const result = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [status]]) => ({ status, stdout, stderr }),
  )
  return { child, result }
}

/** Runs the built command line. `call` is split at spaces unless it is a list. */
export function cli(cwd: string, call: string | string[], options = {}) {
  return startCli(cwd, Array.isArray(call) ? call : call.split(' '), options).result
}
