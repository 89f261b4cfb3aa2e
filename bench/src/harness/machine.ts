import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os'

/** A sentence on where the figures come from. The load tells whether the machine was quiet. */
export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30)
  return (
    `Measured on ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ` +
    `${type()}, Node ${process.versions.node}; load average ${loadavg()[0]!.toFixed(1)} at the start.`
  )
}
