// Runs a command. Each declares its flags in usage/, and its code is loaded only when it is run.
import { BarcodeError, withCode } from '@quietzone/core'
import { packageRequire } from '@quietzone/core/assets'
import { loadTypesOnDemand } from '@quietzone/core/bwip'
import { cannotWrite, noInput, systemCause } from '@quietzone/project'
import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json' with { type: 'json' }
import { EXIT, Failure, isAboutFlags } from './failure.ts'
import { refuseSingleQuotes } from './single-quotes.ts'
import { say, sayError } from './terminal.ts'
import { addBuild, addCheck, addDev, addHtml, addVerify } from './usage/documents.ts'
import { addEncode } from './usage/encode.ts'
import { addLabels } from './usage/labels.ts'

/** Commander's message as one line with a code. */
function asWrongCall(error: string): string {
  const hint = error.includes('too many arguments')
    ? ' Begin each flag with two plain hyphens, and put quotes around a name that has spaces.'
    : ''
  const message = error.trim().replaceAll('\n', ' ') + hint
  return `${withCode({ code: 'wrong-call', message })}\n`
}

const COMMANDS = new Map([
  ['build', addBuild],
  ['dev', addDev],
  ['check', addCheck],
  ['encode', addEncode],
  ['labels', addLabels],
  ['html', addHtml],
  ['verify', addVerify],
])

/** If `only` names a command, the others are left out, since their flags take code to define. */
export function createProgram(only = ''): Command {
  const program = new Command('quietzone')
    .description('Barcodes from Markdown and spreadsheets, as pages, labels and PDF.')
    .version(version)
    // After a command's name, --version is that of a QR code.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(asWrongCall(text)) })
    .showHelpAfterError('Add --help for the usage.')
    .helpCommand('help [command]', 'list every flag of a command')
    .addHelpText('after', '\nExit codes: 0 for success, 1 for bad input, 2 for a wrong call.')
  for (const [name, add] of COMMANDS) if (name === only || !COMMANDS.has(only)) add(program)
  return program
}

/** Reports an error that is the user's to mend, and gives its exit code. Rethrows any other. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall
  if (error instanceof Failure) {
    say(error.message)
    return error.exitCode
  }
  if (error instanceof BarcodeError) {
    sayError(error)
    return isAboutFlags(error.code) ? EXIT.wrongCall : EXIT.badInput
  }
  const failure = error as NodeJS.ErrnoException
  const { syscall, path = 'The input', code } = failure
  if (!syscall) throw error
  if (syscall.startsWith('mk') || syscall === 'write')
    sayError(cannotWrite(failure.path ?? 'A file', failure))
  else if (code === 'ENOENT') sayError(noInput(`There is no file ${path}.`))
  else sayError(noInput(`${path} cannot be read: ${systemCause(failure)}.`))
  return EXIT.badInput
}

/** Runs the command line, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  loadTypesOnDemand(packageRequire)
  try {
    refuseSingleQuotes(args)
    await createProgram(args[0]).parseAsync(args, { from: 'user' })
    return EXIT.success
  } catch (error) {
    return report(error)
  }
}
