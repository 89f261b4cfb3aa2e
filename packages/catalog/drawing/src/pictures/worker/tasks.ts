// What the worker thread does, and how it is asked.
import type { MessagePort } from 'node:worker_threads'
import type { downloadAll } from './download.ts'
import { pack, scale } from './scale.ts'
import { webCopies } from './web-copies.ts'

export interface Tasks {
  download: typeof downloadAll
  pack: typeof pack
  scale: typeof scale
  webCopies: typeof webCopies
}

export const TASKS: Tasks = {
  download: async (...given) => (await import('./download.ts')).downloadAll(...given),
  pack,
  scale,
  webCopies,
}

export interface TaskRequest {
  name: keyof Tasks
  input: unknown
  /** Takes the one answer. */
  port: MessagePort
}

export interface ThreadData {
  /** Carries the requests. */
  tasks: MessagePort
  /** Its one number rises with each step of a task, with each answer, and when the thread ends. */
  steps: Int32Array
}

/** With `isLost`, the fault is the thread's and not the task's. */
export type Answer<Output> = { output: Output } | { failure: string; isLost?: boolean }
