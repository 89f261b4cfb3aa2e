// Holds the commands that we show to what cmd.exe, PowerShell 5 and a POSIX shell all read alike.
import { expect, test } from 'vitest'
import { cli } from '../support/cli.ts'
import { manualCommands } from '../support/manual.ts'
import { ROOT } from '../support/scratch.ts'

/** So no comment, `&&`, `<`, single quote or wildcard. PowerShell reads a comma and a brace too. */
const BARE = String.raw`[\w./:=+-][\w./:=+@-]*`
/** Even in quotes, one shell or another reads these. */
const QUOTED = '"[^"$`%!\\\\]+"'
const PORTABLE = RegExp(`^${BARE}(?: (?:${BARE}|${QUOTED}))*$`)

test('every command of the README and the manual', () => {
  const commands = manualCommands()
  expect(commands.length).toBeGreaterThan(50)
  expect(commands.filter((command) => !PORTABLE.test(command))).toEqual([])
})

test.each(['build', 'dev', 'check', 'encode', 'labels', 'html', 'verify'])(
  'every example of %s --help',
  async (name) => {
    const { stdout } = await cli(ROOT, [name, '--help'])
    const examples = stdout.match(/(?<=^ {2})quietzone .*/gm)
    expect(examples.filter((command) => !PORTABLE.test(command))).toEqual([])
  },
)
