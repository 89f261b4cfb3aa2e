// The commands that the README and the manual give.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { ROOT } from './scratch.ts'

const SHELL = /^(sh|shell|bash|console)$/

function commandsIn({ type, lang, value, children = [] }) {
  if (type === 'code') return SHELL.test(lang) ? value.split('\n').filter(Boolean) : []
  if (type !== 'inlineCode') return children.flatMap(commandsIn)
  // `--base <path>` is a flag's definition.
  const isCommand = /^(quietzone |npx |npm |--[a-z])/.test(value) && !/ <\w+>$/.test(value)
  return isCommand ? [value] : []
}

/** Each line of a shell's block, and each command or flag in the prose. */
export function manualCommands(): string[] {
  const pages = globSync(['README.md', 'docs/*.md', 'examples/*/README.md'], { cwd: ROOT })
  const parser = unified().use(remarkParse)
  return pages.flatMap((page) => commandsIn(parser.parse(readFileSync(join(ROOT, page), 'utf8'))))
}

/** The arguments that every shell should make of a command. */
export function wordsOf(command: string) {
  return Array.from(command.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word)
}
