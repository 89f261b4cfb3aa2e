// sharp and fetch are asynchronous, and our callers are not. So both run in one worker thread,
// which the caller waits for. It starts with the first task, and does not keep the process alive.
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import { distPath } from '@quietzone/core/assets'
import type { Answer, TaskRequest, Tasks, ThreadData } from './tasks.ts'

/** A thread that shows no sign of life for this many seconds is given up. */
const LONGEST_STEP = 60

/**
 * A thread that waits hears no events, so one in between starts the worker and tells of its end.
 * It is given as text, so that it also runs when the worker's file is what is wrong.
 */
const WATCHER = `
const { Worker, workerData } = process.getBuiltinModule('node:worker_threads')
const { file, tasks, steps, ended } = workerData
let cause
new Worker(file, { workerData: { tasks, steps }, transferList: [tasks] })
  .on('error', (error) => (cause = error?.message ?? String(error)))
  .on('exit', (code) => {
    ended.postMessage(cause ?? 'exit code ' + code)
    Atomics.add(steps, 0, 1)
    Atomics.notify(steps, 0)
  })
`

export interface Pending<Output> {
  /** Blocks this thread until the answer is there. */
  wait(): Answer<Output>
  /** Leaves this thread free meanwhile. */
  settled(): Promise<Answer<Output>>
}

interface Thread extends ThreadData {
  /** Why it has ended, if it has. */
  cause(): string | undefined
  exited: Promise<unknown>
}

let running: Thread | undefined

function startThread(): Thread {
  const [tasks, ended] = [new MessageChannel(), new MessageChannel()]
  const steps = new Int32Array(new SharedArrayBuffer(4))
  const file = distPath('pictures/worker.js')
  const watcher = new Worker(WATCHER, {
    eval: true,
    // The process's own flags may be ones that a worker refuses, such as --input-type.
    execArgv: [],
    workerData: { file, steps, tasks: tasks.port2, ended: ended.port2 },
    transferList: [tasks.port2, ended.port2],
  })
  let cause: string | undefined
  watcher.on('error', (error) => (cause = error.message)).unref()
  return {
    tasks: tasks.port1,
    steps,
    cause: () => (cause ??= receiveMessageOnPort(ended.port1)?.message),
    exited: new Promise((resolve) => watcher.once('exit', resolve)),
  }
}

function lost(cause = 'no cause is known'): Answer<never> {
  return { failure: `the thread that works on pictures has stopped (${cause})`, isLost: true }
}

function waitFor<Output>(answers: MessagePort, { steps, cause }: Thread): Answer<Output> {
  for (;;) {
    const seen = Atomics.load(steps, 0)
    const answer = receiveMessageOnPort(answers)?.message
    if (answer || cause()) return answer ?? lost(cause())
    if (Atomics.wait(steps, 0, seen, LONGEST_STEP * 1000) === 'timed-out')
      return lost(`it was silent for ${LONGEST_STEP} seconds`)
  }
}

export function startTask<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Pending<Awaited<ReturnType<Tasks[Name]>>> {
  const { port1: answers, port2: port } = new MessageChannel()
  if (!running || running.cause()) running = startThread()
  const thread = running
  thread.tasks.postMessage({ name, input, port } satisfies TaskRequest, [port])
  return {
    wait() {
      try {
        return waitFor(answers, thread)
      } finally {
        answers.close()
      }
    },
    settled() {
      // The port closes when the worker dies, and the process must live to hear why.
      const alive = setInterval(() => {}, LONGEST_STEP * 1000)
      return new Promise<Answer<never>>((resolve) => {
        answers.once('message', resolve)
        answers.once('close', () => void thread.exited.then(() => resolve(lost(thread.cause()))))
      }).finally(() => {
        clearInterval(alive)
        answers.removeAllListeners('close').close()
      })
    },
  }
}
