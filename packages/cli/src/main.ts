// The command as a process: its streams and its exit code.
import { fstatSync, writeFileSync } from 'node:fs'
import { cannotWrite } from '@quietzone/project'
import { EXIT } from './failure.ts'
import { run } from './program.ts'
import { sayError } from './terminal.ts'

function guardStreams({ stdout, stderr }: NodeJS.Process): void {
  // Node's own stream to a file drops the rest of a piece that the disk took only a part of.
  // Without `bigint`, a pipe's type stays in a buffer that Node's `realpath` reads. That then follows
  // no link, and a package that pnpm has installed cannot find its dependencies.
  // Windows takes all of a piece or none, and cannot always tell what a stream is.
  if (process.platform !== 'win32' && fstatSync(stdout.fd, { bigint: true }).isFile()) {
    stdout._write = (piece, _, done) => {
      try {
        writeFileSync(stdout.fd, piece)
      } catch (error) {
        return done(error as Error)
      }
      done()
    }
  }
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop listening before we stop writing.
    if (error.code === 'EPIPE') return
    sayError(cannotWrite('The output', error))
    process.exit(EXIT.badInput)
  })
  // Where messages cannot be written, the exit code still tells.
  stderr.on('error', () => {})
}

export async function main(): Promise<void> {
  guardStreams(process)
  process.exitCode = await run(process.argv.slice(2))
  // Left to end by itself, Node would first free all its memory, piece by piece.
  process.once('beforeExit', () => process.exit())
}
