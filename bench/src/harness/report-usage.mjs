// Loaded into a measured process. As that ends, it writes what it used to file descriptor 3.
import { readFileSync, writeSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

/** On Linux, `maxRSS` starts at the size of the parent process, which is the benchmark. */
function peakKibibytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
}

function report() {
  const { user, system } = process.cpuUsage()
  const usage = { cpuSeconds: (user + system) / 1e6, megabytes: (peakKibibytes() * 1024) / 1e6 }
  writeSync(3, JSON.stringify(usage))
}

if (isMainThread) process.on('exit', report)
