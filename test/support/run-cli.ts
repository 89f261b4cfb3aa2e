import { vi } from 'vitest'
import { run } from '../../packages/cli/src/program.ts'

// The test's own process must still end at a signal.
vi.mock('../../packages/cli/src/interrupt.ts', () => ({ exitCleanlyOnSignal() {} }))

/** Runs the command line from source, in this process. `call` is split at spaces unless it is a list. */
export async function runCli(cwd: string, call: string | string[]) {
  const said = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((said[name] += text))),
  )
  const before = process.cwd()
  process.chdir(cwd)
  try {
    const status = await run(Array.isArray(call) ? call : call.split(' '))
    return { status, ...said }
  } finally {
    process.chdir(before)
    for (const spy of spies) spy.mockRestore()
  }
}
