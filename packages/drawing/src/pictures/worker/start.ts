// sharp and fetch are asynchronous, and our callers are not. So both run in one worker thread,
// which the caller waits for. It starts with the first task, and does not keep the process alive.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import { distPath } from '@quietzone/assets'
import type { Answer, TaskRequest, Tasks } from './tasks.ts'

/** A thread that waits cannot hear of the other's death, so it gives up after this many seconds. */
const LONGEST_STEP = 60
const STALLED = { failure: `it was not done after ${LONGEST_STEP} seconds` }

export interface Pending<Output> {
  /** Blocks this thread until the answer is there. */
  wait(): Answer<Output>
  /** Leaves this thread free meanwhile. */
  settled(): Promise<Answer<Output>>
}

let running: Worker | undefined

function startWorker(): Worker {
  // The process's own flags may be ones that a worker refuses, such as --input-type.
  const worker = new Worker(distPath('pictures/worker.js'), { execArgv: [] })
  worker.unref()
  // Its tasks fail by their time limit, and the next one starts another.
  return worker.on('error', () => {}).on('exit', () => (running = undefined))
}

export function startTask<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Pending<Awaited<ReturnType<Tasks[Name]>>> {
  const { port1: answers, port2: port } = new MessageChannel()
  const steps = new Int32Array(new SharedArrayBuffer(4))
  running ??= startWorker()
  running.postMessage({ name, input, port, steps } satisfies TaskRequest, [port])
  return {
    wait() {
      for (let isStalled = false; ;) {
        const seen = Atomics.load(steps, 0)
        const answer = receiveMessageOnPort(answers)?.message
        if (answer || isStalled) {
          answers.close()
          return answer ?? STALLED
        }
        isStalled = Atomics.wait(steps, 0, seen, LONGEST_STEP * 1000) === 'timed-out'
      }
    },
    settled: () =>
      new Promise((resolve) => {
        answers.once('close', () => resolve({ failure: 'its thread has ended' }))
        answers.once('message', (answer) => {
          resolve(answer)
          answers.close()
        })
      }),
  }
}
