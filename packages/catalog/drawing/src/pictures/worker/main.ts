// The worker thread. Its files import nothing from our other packages, so that it starts quickly.
import { workerData } from 'node:worker_threads'
import { TASKS, type TaskRequest, type ThreadData } from './tasks.ts'

const { tasks, steps } = workerData as ThreadData

function step(): void {
  Atomics.add(steps, 0, 1)
  Atomics.notify(steps, 0)
}

tasks.on('message', async ({ name, input, port }: TaskRequest) => {
  try {
    port.postMessage({ output: await TASKS[name](input as never, step) })
  } catch (error) {
    port.postMessage({ failure: error instanceof Error ? error.message : String(error) })
  }
  step()
})
