// What the worker thread does, and how it is asked.
import type { MessagePort } from 'node:worker_threads'
import { downloadAll } from './download.ts'
import { pack, scale } from './scale.ts'

export interface Tasks {
  download: typeof downloadAll
  pack: typeof pack
  scale: typeof scale
}

export const TASKS: Tasks = { download: downloadAll, pack, scale }

export interface TaskRequest {
  name: keyof Tasks
  input: unknown
  /** Takes the one answer. */
  port: MessagePort
  /** Its one number rises with each step of the task, and when the answer is there. */
  steps: Int32Array
}

export type Answer<Output> = { output: Output } | { failure: string }
