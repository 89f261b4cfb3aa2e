// The worker thread. Its files import nothing from our other packages, so that it starts quickly.
import { parentPort } from 'node:worker_threads'
import { TASKS, type TaskRequest } from './tasks.ts'

parentPort!.on('message', async ({ name, input, port, steps }: TaskRequest) => {
  const step = (): void => {
    Atomics.add(steps, 0, 1)
    Atomics.notify(steps, 0)
  }
  try {
    port.postMessage({ output: await TASKS[name](input as never, step) })
  } catch (error) {
    port.postMessage({ failure: error instanceof Error ? error.message : String(error) })
  }
  step()
})
