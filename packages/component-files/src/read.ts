// Chooses the parser for a component file.
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { packageRequire } from '@quietzone/core/assets'
import { readScript } from './jsx.ts'
import { readPlainMarkup } from './plain-markup.ts'
import type { Reading, Unread } from './reading.ts'
import { readSvelte, type SvelteCompiler } from './svelte.ts'
import { readVue, type VueCompiler } from './vue.ts'

function installed<Module>(name: string, lookUps: NodeJS.Require[]): Module | undefined {
  for (const lookUp of lookUps) {
    try {
      return lookUp(name)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  return undefined
}

function parse(file: string, text: string, isBuild: boolean): Reading | Unread {
  const language = extname(file).slice(1).toLowerCase()
  if (language !== 'vue' && language !== 'svelte') return readScript(text, language)
  // A check runs no code of the folder that it is given, only that of the project that installed us.
  const lookUps = isBuild ? [createRequire(file), packageRequire()] : [packageRequire()]
  if (language === 'vue') {
    const compiler = installed<VueCompiler>('vue/compiler-sfc', lookUps)
    if (compiler) return readVue(text, compiler)
  } else {
    const compiler = installed<SvelteCompiler>('svelte/compiler', lookUps)
    if (compiler && parseInt(compiler.VERSION) >= 5) return readSvelte(text, compiler)
  }
  if (!isBuild) return readPlainMarkup(text, language === 'vue')
  return { cause: `It takes ${language === 'vue' ? 'Vue 3' : 'Svelte 5'}.`, offset: 0 }
}

export function readComponent(file: string, text: string, isBuild: boolean): Reading | Unread {
  try {
    return parse(file, text, isBuild)
  } catch (error) {
    // Babel and Svelte each give the place of a syntax error under a name of their own.
    const { message, pos, position } = error as Error & { pos?: number; position?: number[] }
    const offset = pos ?? position?.[0]
    if (offset === undefined) throw error
    return { cause: message.replace(/ \(\d+:\d+\)$|\n[^]*/, ''), offset }
  }
}
